#include "pathflat/convert/combine/trim_stroke.h"

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/stroke.h"

namespace pathflat {
namespace {

/// Of the tolerance for overlaps, the share for each step of outlining a stroke.
constexpr double kLateOutlineShare = 1.0 / 8;

Polylines uncovered(const Polylines& area, Stack& stack, std::uint32_t level) {
  return stack.trim(area, FillRule::nonzero, level).value_or(area);
}

}  // namespace

double paint_in_view(const Polylines& hidden, const Pen& pen, Stack& stack, std::uint32_t level,
                     const Accuracy& accuracy) {
  const Path path = to_path(hidden);
  const Polylines shown = uncovered(
      stroke_area(path, pen, {}, accuracy.for_curves, grid_for(accuracy.for_overlaps)), stack, level);
  double area = 0;
  for (const Polyline ring : shown) area += signed_area(ring.points);
  return area;
}

Item trimmed_outline(const Item& item, Stack& stack, std::uint32_t level, const Context& context) {
  const double step = kLateOutlineShare * context.accuracy.for_overlaps;
  Path path = item.curves ? Path() : to_path(item.lines);
  if (item.curves) path.add(item.curves->path, item.curves->transform);
  const Style& style = item.style;
  if (style.dashes != kNone) {
    path = split_into_dashes(path, context.out.palette.dashes[style.dashes],
                             style.pen.cap == LineCap::butt ? 0 : step);
  }
  // Arcs are fitted afterwards, with what flattening the item has left.
  const double tolerance = item.curves ? item.curves->tolerance - item.tolerance : 0;
  const Polylines area = stroke_area(path, style.pen, {}, std::max(tolerance, step), grid_for(step));
  Item outline =
      item.part({.fill = style.stroke, .rendering = style.rendering}, uncovered(area, stack, level));
  outline.role = Role::repainted;
  return outline;
}

}  // namespace pathflat
