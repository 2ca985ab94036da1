#include "pathflat/convert/combine/offset_ring.h"

#include "pathflat/convert/common/restoring.h"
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

/// Whether the line is all the border of its area.
bool is_own_area(const ItemLine& line, const Polylines& area, const Context& context) {
  return area.size() == 1 && std::abs(perimeter_of(area) - polyline_length(line.polyline.points)) <=
                                 kFirstStepShare * context.accuracy.for_curves;
}

/// The area with a band of that width along its border added, or else taken away.
Polylines with_band(const Polylines& area, const Path& border, double distance, double tolerance, double grid,
                    const Context& context) {
  const Pen pen{.width = 2 * std::abs(distance), .cap = LineCap::round, .join = LineJoin::round};
  const Vector size = bounds_of(area.points).size();
  if (distance <= 0 && pen.width >= std::min(size.x, size.y)) return {};
  const double for_band = without_noise(tolerance, magnitude(border, {}) + Vector{pen.width, pen.width});
  // The corners alone turn once round, in chords of this angle.
  context.limit.check(piece_count(kPi * std::sqrt(pen.width / (4 * for_band))));
  return combine(area, FillRule::nonzero, distance > 0 ? BooleanOp::unite : BooleanOp::subtract,
                 stroke_area(border, pen, {}, for_band, grid, context.book.get()), grid);
}

/// The band runs along the true curves, so that its own edges can be restored in turn.
Item offset_restored_ring(const ItemLine& line, const Polylines& area, double distance,
                          const Context& context) {
  constexpr double kBorderFitShare = 0.15;
  const Item& source = *line.item;
  const double whole = context.accuracy.for_curves;
  const double reach = std::abs(distance);
  Restoring terms = restoring_terms(source.tolerance, context);
  terms.sides = BezierKind::cubics;
  terms.for_sides *= kBorderFitShare;
  Path border;
  double left = terms.for_curves;
  if (line.contour && is_own_area(line, area, context)) {
    left = append_restored({line.contour->verbs, line.contour->points, Closure::closed}, line.transform,
                           terms, border);
  } else {
    for (const Polyline ring : area) left = std::min(left, append_restored(ring, terms, border));
  }
  left = (1 - 3 * kOffsetGridShare) * std::max(left, kOffsetGridShare * whole);
  const double grid = grid_for(kOffsetGridShare * left);

  Item result = source.part({}, area);
  result.was_curved = true;
  if (reach < 2 * terms.slack) {
    result.tolerance = std::max(result.tolerance - reach, 0.0);
    return result;
  }
  // The band must be wide enough to hide the area's chords.
  if (reach <= 4 * terms.reach) {
    result.lines = simplify(flatten(border, {}, reach / 4), FillRule::nonzero, grid);
  }
  const double share = context.plan.shares.flattening;
  result.lines = with_band(result.lines, border, distance, std::min(share * left, reach / 2), grid, context);
  result.tolerance = (1 - share) * left;
  return result;
}

}  // namespace

Item offset_ring(const ItemLine& line, const Polylines& area, double distance, const Context& context) {
  const Item& source = *line.item;
  if (context.plan.options.to == CurveKind::arcs && line.is_curved) {
    if (std::optional<Item> circle = offset_circle(line, distance, context)) return std::move(*circle);
  }
  if (context.book) return offset_restored_ring(line, area, distance, context);
  // The band round the true curve gives the fewest points. It must be wide enough to hide the area's chords.
  const double whole = context.accuracy.for_curves;
  const double reach = std::abs(distance);
  const bool follows_curve = line.contour && line.is_curved && reach > 4 * kFirstStepShare * whole &&
                             is_own_area(line, area, context);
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
  Item result = source.part({}, with_band(area, border, distance, spent, grid, context));
  result.tolerance = is_final ? 0 : usable - spent;
  result.was_curved = line.is_curved || !is_polygon || result.lines.points.size() != area.points.size();
  return result;
}

}  // namespace pathflat
