#include "pathflat/geometry/areas/end_caps.h"

#include "pathflat/geometry/areas/region.h"
#include "pathflat/geometry/areas/stroke.h"

namespace pathflat {
namespace {

/// A dash of no length is a line this long, in tolerances, so that its caps have a direction.
constexpr double kCappedDotLength = 1e-4;

struct LineEnd {
  Point point;
  Vector outwards;
};

/// A line of no length lies along the x axis.
std::array<LineEnd, 2> line_ends_of(const Contour& contour) {
  std::array<LineEnd, 2> ends{{{contour.start(), {-1, 0}}, {contour.start(), {1, 0}}}};
  bool is_first = true;
  contour.for_each_segment([&](const auto& curve) {
    const TangentCone cone = tangent_cone(curve);
    if (cone.front() == Vector{}) return;
    if (std::exchange(is_first, false)) ends[0].outwards = -normalized(cone.front());
    ends[1] = {curve.end, normalized(cone.back())};
  });
  return ends;
}

/// The cap reaches `overlap` back into its line, so that no crack opens between them.
void add_end_cap(const LineEnd& end, EndCap cap, double half_width, double overlap, Path& out) {
  if (cap == EndCap::butt) return;
  const Vector ahead = half_width * end.outwards;
  const Vector side = perpendicular(ahead);
  out.move_to(end.point - overlap * end.outwards);
  out.line_to(end.point - side);
  if (cap == EndCap::round) {
    const double weight = std::numbers::sqrt2 / 2;
    out.conic_to(end.point - side + ahead, weight, end.point + ahead);
    out.conic_to(end.point + side + ahead, weight, end.point + side);
  } else {
    out.line_to(end.point + ahead - (cap == EndCap::square ? side : Vector{}));
    if (cap == EndCap::square) out.line_to(end.point + ahead + side);
    out.line_to(end.point + side);
  }
  out.close();
}

}  // namespace

Polylines stroke_area_with_ends(PathView path, const DashPattern& pattern, const Pen& pen, const Affine& m,
                                double tolerance, double grid, ChordBook* book) {
  const EndCaps ends = pen.ends.value_or(EndCaps{});
  const double overlap = std::min(tolerance, pen.width) / 4;
  const double dot = kCappedDotLength * tolerance;
  Path bodies;
  Region caps;
  for (auto at = path.begin(); at != path.end(); ++at) {
    const Contour line = *at;
    if (!line.is_drawn()) continue;
    const PathView whole(*at.path, {at.index, at.index + 1});
    const std::uint32_t first = bodies.contour_count();
    if (pattern.lengths.empty()) {
      bodies.add(whole);
    } else {
      bodies.add(split_into_dashes(whole, pattern, dot));
    }
    const std::array<LineEnd, 2> own = line_ends_of(line);
    for (std::uint32_t i = first; i < bodies.contour_count(); ++i) {
      if (bodies.contour(i).closure == Closure::closed) continue;
      const auto [start, end] = line_ends_of(bodies.contour(i));
      const bool is_open = line.closure == Closure::open;
      const bool starts_line = is_open && i == first && distance(start.point, own[0].point) <= 2 * dot;
      const bool ends_line =
          is_open && i + 1 == bodies.contour_count() && distance(end.point, own[1].point) <= 2 * dot;
      add_end_cap(start, starts_line ? ends.start : ends.dash, pen.width / 2, overlap, caps.path);
      add_end_cap(end, ends_line ? ends.end : ends.dash, pen.width / 2, overlap, caps.path);
    }
  }
  Pen bare = pen;
  bare.cap = LineCap::butt;
  // Each part goes through a grid twice. The second time moves only the places where they cross.
  return combine(stroke_area(bodies, bare, m, tolerance / 2, grid, book), FillRule::nonzero, BooleanOp::unite,
                 caps.to_polygons(m, tolerance / 2 * m.max_scale(), book), grid);
}

}  // namespace pathflat
