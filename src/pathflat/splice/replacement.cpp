#include "pathflat/splice/replacement.h"

#include "pathflat/convert/common/curve_maker.h"
#include "pathflat/convert/common/polyline_maker.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/geometry/paths/noise.h"
#include "pathflat/parse/svg/marker_sites.h"

namespace pathflat {
namespace {

/// A stub that gives a marker its direction takes this share of the tolerance, and this many more decimals.
constexpr double kStubShare = 0.25;
constexpr int kStubDecimals = 3;

/// A marker turns with the first or last line, so those get a short stub along the true tangent.
void add_with_stubs(const Contour& contour, Polyline line, double stub, const PolylineMaker& maker,
                    Polylines& out) {
  std::vector<Point> points(line.points.begin(), line.points.end());
  std::optional<Vector> leaving;
  Vector arriving;
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    const TangentCone tangents = tangent_cone(curve);
    constexpr double kNeeded = std::is_same_v<Curve, Line> ? 0 : 1;
    if (!leaving) leaving = kNeeded * normalized(tangents.front());
    arriving = kNeeded * normalized(tangents.back());
  });
  points.insert(points.begin() + 1, points.front() + stub * leaving.value_or(Vector{}));
  points.insert(points.end() - 1, points.back() - stub * arriving);
  maker.finish({points, line.closure}, out);
}

Polylines flatten_for_markers(PathView path, const Accuracy& accuracy, double tolerance,
                              VertexPlacement vertices) {
  const PolylineMaker maker(accuracy, vertices);
  Polylines plain;
  maker.flatten(path, {}, (1 - kStubShare) * tolerance, plain);
  Polylines lines;
  for (const Contour contour : path) {
    if (contour.is_drawn()) {
      add_with_stubs(contour, plain[lines.size()], kStubShare * tolerance, maker, lines);
    }
  }
  return lines;
}

}  // namespace

Replacement make_replacement(PathView path, Accuracy accuracy, const Usage& usage,
                             const ConvertOptions& options) {
  const double tolerance = without_noise(accuracy.for_curves, magnitude(path, {}));
  const bool has_markers = usage.has_end_markers || usage.has_mid_markers;
  if (has_markers) accuracy.rounding = Rounding(accuracy.rounding.decimals() + kStubDecimals);
  Replacement replacement;
  TextBuffer text;
  if (options.to == CurveKind::lines) {
    Polylines lines;
    if (usage.has_end_markers) {
      lines = flatten_for_markers(path, accuracy, tolerance, options.vertices);
    } else {
      PolylineMaker(accuracy, options.vertices).flatten_and_finish(path, {}, tolerance, lines);
    }
    write_path_data(lines, {0, lines.size()}, accuracy.rounding, text);
    replacement.point_count = lines.points.size();
  } else {
    Path curves;
    CurveMaker(accuracy, options.to).convert(path, {}, tolerance, curves);
    write_path_data(curves, accuracy.rounding, accuracy.for_conics, text);
    replacement.point_count = curves.point_count();
  }
  replacement.path_data = text.view();

  const std::vector<svg::MarkerSite> sites =
      usage.has_mid_markers ? svg::marker_sites(path) : std::vector<svg::MarkerSite>();
  for (std::size_t i = 1; i + 1 < sites.size(); ++i) {
    const Point vertex = accuracy.rounding(sites[i].point);
    const Vector stub = kStubShare * tolerance * sites[i].direction;
    text.clear();
    PointWriter(accuracy.rounding, ' ')
        .write(std::array{vertex - stub, vertex, vertex + stub}, "L", text << 'M');
    replacement.marker_carriers.emplace_back(text.view());
  }
  return replacement;
}

}  // namespace pathflat
