#include "pathflat/convert/common/curve_maker.h"

#include "pathflat/geometry/fit/curve_distance.h"

namespace pathflat {

BezierKind bezier_kind(CurveKind kind) {
  if (kind == CurveKind::conics) return BezierKind::conics;
  if (kind == CurveKind::cubics) return BezierKind::cubics;
  return kind == CurveKind::quadratics ? BezierKind::quadratics : BezierKind::any;
}

void CurveMaker::convert(PathView path, const Affine& m, double tolerance, Path& out) {
  for (const Contour contour : path) {
    if (!contour.is_drawn()) continue;
    out.move_to(accuracy_.rounding(m * contour.start()));
    if (kind_ == CurveKind::arcs) {
      arcs_.append(contour, m, tolerance, out);
    } else {
      append_each_segment(contour, m, tolerance, out);
    }
    if (out.contour(out.contour_count() - 1).verbs.empty()) out.line_to(out.current_point());  // a dot
    if (contour.closure == Closure::closed) out.close();
  }
}

void CurveMaker::append_each_segment(const Contour& contour, const Affine& m, double tolerance, Path& out) {
  contour.for_each_segment([&](const auto& curve) {
    const auto placed = curve.transformed(m);
    exact_.clear();
    exact_.move_to(placed.start);
    append_beziers(placed, bezier_kind(kind_), tolerance, exact_);
    exact_.contour(0).for_each_segment([&](const auto& piece) {
      if constexpr (!std::is_same_v<decltype(piece), const ChordArc&>) append_rounded(piece, out);
    });
  });
}

void CurveMaker::append_rounded(const Line& line, Path& out) const {
  if (const Point end = accuracy_.rounding(line.end); end != out.current_point()) out.line_to(end);
}

void CurveMaker::append_rounded(const Conic& conic, Path& out) const {
  constexpr int kLeastWeightDecimals = 8;
  const Conic placed{out.current_point(), accuracy_.rounding(conic.control), accuracy_.rounding(conic.end),
                     conic.weight};
  if (placed.control == placed.start || placed.control == placed.end) {
    return append_rounded(Line{conic.start, conic.end}, out);
  }
  if (conic.weight == 1) return out.append(placed);
  // A large conic needs more of its weight's digits. In the end they are all kept.
  Conic rounded = placed;
  for (int decimals = kLeastWeightDecimals; decimals <= Rounding::kMostDecimals; decimals += 2) {
    rounded.weight = Rounding(decimals)(conic.weight);
    if (distance_bound(placed, rounded) <= std::min(accuracy_.for_conics, accuracy_.rounding.error())) break;
  }
  out.append(rounded);
}

void CurveMaker::append_rounded(const Cubic& cubic, Path& out) const {
  const Rounding& round = accuracy_.rounding;
  const Cubic rounded{out.current_point(), round(cubic.control1), round(cubic.control2), round(cubic.end)};
  if (tangent_cone(rounded).front() != Vector{}) out.append(rounded);
}

}  // namespace pathflat
