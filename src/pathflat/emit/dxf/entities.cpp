#include "pathflat/emit/dxf/entities.h"

#include "pathflat/emit/arc_spelling.h"

namespace pathflat::dxf {
namespace {

bool is_spline(const FlatScene& scene, std::uint32_t contour) {
  return scene.kind != CurveKind::lines && scene.kind != CurveKind::arcs &&
         PathView(scene.curves, {contour, contour + 1}).curve_count() > 0;
}

/// A closed polyline does not repeat its first vertex, but a dot needs two.
bool open_polyline(std::size_t segments, Closure closure, Tags& tags) {
  const bool is_closed = closure == Closure::closed && segments > 1;
  tags(100, "AcDbPolyline")(90, is_closed ? segments : segments + 1)(70, is_closed ? 1 : 0);
  return is_closed;
}

void write_polyline(Polyline line, const Rounding& rounding, Tags& tags) {
  const bool is_closed = open_polyline(line.points.size() - 1, line.closure, tags);
  for (const Point p : line.points.first(line.points.size() - (is_closed ? 1 : 0))) {
    tags.point(10, p, rounding);
  }
}

void write_bulging_polyline(const Contour& contour, const FlatScene& scene, Tags& tags) {
  const bool is_closed = open_polyline(contour.verbs.size(), contour.closure, tags);
  Point end;
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    tags.point(10, curve.start, scene.rounding);
    if constexpr (std::is_same_v<Curve, ChordArc>) tags(42, bulge_of(curve, scene.conic_slack));
    end = curve.end;
  });
  if (!is_closed) tags.point(10, end, scene.rounding);
}

/// Each segment is one span, and a knot repeats as often as the degree, so the control points are the
/// segments' own. A closed contour ends on its start and is not flagged, since readers differ on whether the
/// flag makes a spline periodic.
void write_spline(const Contour& contour, const FlatScene& scene, Tags& tags) {
  constexpr int kRational = 4;
  constexpr int kPlanar = 8;
  const bool is_rational = scene.kind == CurveKind::conics;
  const std::size_t degree = is_rational ? 2 : 3;
  const std::size_t spans = contour.verbs.size();
  tags(100, "AcDbSpline")(210, 0)(220, 0)(230, 1)(70, kPlanar + (is_rational ? kRational : 0))(71, degree);
  tags(72, degree * (spans + 1) + 2)(73, degree * spans + 1)(74, 0)(40, 0);
  for (std::size_t knot = 0; knot <= spans; ++knot) {
    for (std::size_t i = 0; i < degree; ++i) tags(40, knot);
  }
  tags(40, spans);

  // The points that divide a line are off the grid. With these decimals they are on the line to 1e-4 of it.
  const Rounding dividing(scene.rounding.decimals() + 4);
  const auto control = [&](Point p, const Rounding& rounding, double weight = 1) {
    tags.point(10, p, rounding)(30, 0);
    if (is_rational) tags(41, Exact{weight});
  };
  control(contour.start(), scene.rounding);
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, Conic>) {
      control(curve.control, scene.rounding, curve.weight);
    } else if constexpr (std::is_same_v<Curve, Cubic>) {
      control(curve.control1, scene.rounding);
      control(curve.control2, scene.rounding);
    } else {
      for (std::size_t i = 1; i < degree; ++i) control(curve.point(fraction(i, degree)), dividing);
    }
    control(curve.end, scene.rounding);
  });
}

}  // namespace

std::string_view entity_type(const FlatScene& scene, std::uint32_t contour) {
  return is_spline(scene, contour) ? "SPLINE" : "LWPOLYLINE";
}

void write_geometry(const FlatScene& scene, std::uint32_t contour, Tags& tags) {
  if (scene.kind == CurveKind::lines) return write_polyline(scene.lines[contour], scene.rounding, tags);
  if (is_spline(scene, contour)) return write_spline(scene.curves.contour(contour), scene, tags);
  write_bulging_polyline(scene.curves.contour(contour), scene, tags);
}

}  // namespace pathflat::dxf
