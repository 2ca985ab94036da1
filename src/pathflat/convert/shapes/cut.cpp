#include "pathflat/convert/shapes/cut.h"

#include "pathflat/geometry/areas/window_cut.h"

namespace pathflat {
namespace {

void cut_by_region(Items& items, std::span<const ClipLevel> region, ShapeContext& context) {
  replace_each(items, [&](Item item, Items& out) {
    const auto cut_by = [&](const ClipLevel& level, Item whole) {
      const std::size_t first = out.size();
      const Visibility seen = cut_item(std::move(whole), level.window, context, out);
      for (Item& part : std::span(out).subspan(first)) fade(part.style, level.opacity);
      return seen;
    };
    for (std::size_t i = 0; i + 1 < region.size(); ++i) {
      if (cut_by(region[i], item) == Visibility::whole) return;
    }
    if (!region.empty()) cut_by(region.back(), std::move(item));
  });
}

}  // namespace

void fade(Style& style, float opacity) {
  if (style.fill) style.fill->color.alpha *= opacity;
  if (style.stroke) style.stroke->color.alpha *= opacity;
}

bool is_seen_whole(const Polylines& rings, FillRule rule, const Window& window, double grid) {
  const Box box = bounds_of(rings.points);
  if (rings.empty() || window.visibility(box) == Visibility::whole) return true;
  // The rings may lie inside and yet enclose one of the window's holes.
  Polylines seen;
  return cut_lines(window, rings, seen) == Visibility::whole &&
         combine(rings, rule, BooleanOp::subtract, window.rings_within(box), grid).empty();
}

Visibility cut_item(Item item, const Window& window, ShapeContext& context, Items& out) {
  const Box box =
      item.curves ? item.curves->path.tight_bounds(item.curves->transform) : bounds_of(item.lines.points);
  const Visibility at_a_glance = window.visibility(box);
  if (at_a_glance != Visibility::partial) {
    if (at_a_glance == Visibility::whole) out.push_back(std::move(item));
    return at_a_glance;
  }

  context.flatten(item);
  const double grid = context.clips.grid();
  const FillRule rule = item.style.fill_rule;
  Polylines area = item.has_area(context.out.palette) ? item.rings() : Polylines();
  const bool is_area_whole = is_seen_whole(area, rule, window, grid);
  Polylines edges;
  const bool are_edges_whole =
      (!item.has_edges() && !area.empty()) || cut_lines(window, item.lines, edges) == Visibility::whole;
  if (is_area_whole && are_edges_whole) {
    out.push_back(std::move(item));
    return Visibility::whole;
  }
  if (context.plan.compacts) {
    // The new edges are the window's, which have had their share.
    const double whole = context.accuracy.for_curves;
    item.tolerance = std::min(item.tolerance, whole - context.plan.shares.flattening * whole);
  }
  if (!is_area_whole) {
    area = combine(area, rule, BooleanOp::intersect, window.rings_within(bounds_of(area.points)), grid);
  }
  if (!item.has_edges()) edges.clear();
  const std::size_t before = out.size();
  add_parts(item, std::move(area), std::move(edges), out);
  return out.size() == before ? Visibility::hidden : Visibility::partial;
}

void cut_by_clips_and_masks(Items& items, ShapeContext& context) {
  if (items.empty()) return;
  for (const ClipStack::Entry& entry : context.clips.around(items.front())) {
    if (context.book && !context.keeps_chords) context.book->borrow(entry.region->chords);
    cut_by_region(items, entry.region->levels, context);
  }
}

}  // namespace pathflat
