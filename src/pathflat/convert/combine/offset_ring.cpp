#include "pathflat/convert/combine/offset_ring.h"

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

constexpr double kOffsetGridShare = 0.01;
/// Of the tolerance, how far a line may be from a circle to be taken for one.
constexpr double kCircleShare = 0.3;

std::optional<Item> offset_circle(const ItemLine& line, double distance, const Context& context) {
  const std::span points = line.polyline.points;
  Box box;
  if (line.contour) {
    line.contour->for_each_segment(
        [&](const auto& curve) { box.include(tight_bounds(curve.transformed(line.transform))); });
  } else {
    box = bounds_of(points);
  }
  const Point center = lerp(box.min, box.max, 0.5);
  const double radius = (box.size().x + box.size().y) / 4;
  double error = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    error = std::max({error, pathflat::distance(center, points[i]) - radius,
                      radius - distance_to_segment(center, points[i - 1], points[i])});
  }
  const double tolerance = line.item->tolerance - error;
  const bool goes_round_once = std::abs(std::abs(signed_area(points)) / (kPi * radius * radius) - 1) < 0.5;
  if (error > kCircleShare * line.item->tolerance || !goes_round_once) return std::nullopt;

  Item circle = line.item->part({}, {});
  if (radius + distance <= 0) return circle;
  Path path;
  path.add_ellipse(center, {radius + distance, radius + distance});
  circle.curves = Curves::of(std::move(path), {}, tolerance);
  context.flatten(circle);
  return circle;
}

}  // namespace

Item offset_ring(const ItemLine& line, const Polylines& area, double distance, const Context& context) {
  const Item& source = *line.item;
  if (context.plan.options.to == CurveKind::arcs && line.is_curved) {
    if (std::optional<Item> circle = offset_circle(line, distance, context)) return std::move(*circle);
  }
  // The band round the true curve gives the fewest points. It must be wide enough to hide the area's chords.
  const double whole = context.accuracy.for_curves;
  const double reach = std::abs(distance);
  const bool follows_curve =
      line.contour && line.is_curved && reach > 4 * kFirstStepShare * whole && area.size() == 1 &&
      std::abs(perimeter_of(area) - polyline_length(line.polyline.points)) <= kFirstStepShare * whole;
  const double available =
      follows_curve ? source.curves->tolerance : std::max(source.tolerance, kOffsetGridShare * whole);
  const bool is_polygon = !line.is_curved && available > (1 - 1.5 * kFirstStepShare) * whole;
  const bool is_final = !context.plan.refits && (follows_curve || is_polygon);
  const double grid = grid_for(kOffsetGridShare * available);
  const double usable = (1 - 3 * kOffsetGridShare) * available;
  const double spent =
      std::min(is_final ? usable : kFirstStepShare * usable, follows_curve ? reach / 2 : kInfinity);

  Path border = follows_curve ? Path() : to_path(area);
  if (follows_curve) {
    border.move_to(line.transform * line.contour->start());
    line.contour->for_each_segment(
        [&](const auto& curve) { border.append(curve.transformed(line.transform)); });
    border.close();
  }
  const Pen pen{.width = 2 * reach, .cap = LineCap::round, .join = LineJoin::round};
  const Vector size = bounds_of(area.points).size();
  Item result = source.part({}, {});
  if (distance > 0 || pen.width < std::min(size.x, size.y)) {
    const double for_band = without_noise(spent, magnitude(border, {}) + Vector{pen.width, pen.width});
    // The corners alone turn once round, in chords of this angle.
    context.limit.check(piece_count(kPi * std::sqrt(reach / (2 * for_band))));
    result.lines = combine(area, FillRule::nonzero, distance > 0 ? BooleanOp::unite : BooleanOp::subtract,
                           stroke_area(border, pen, {}, for_band, grid), grid);
  }
  result.tolerance = is_final ? 0 : usable - spent;
  result.was_curved = line.is_curved || !is_polygon || result.lines.points.size() != area.points.size();
  return result;
}

}  // namespace pathflat
