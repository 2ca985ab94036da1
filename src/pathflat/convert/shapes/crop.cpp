#include "pathflat/convert/shapes/crop.h"

#include "pathflat/convert/shapes/cut.h"
#include "pathflat/geometry/areas/window_cut.h"

namespace pathflat {
namespace {

void record_cropped(const Polylines& lines, const Box& page, ShapeContext& context) {
  // What runs along the page's edge stays, so the outside begins a little beyond it.
  const double slack = kGridSteps * context.clips.grid();
  Box all = bounds_of(lines.points);
  all.include(page);
  Polylines outside = ring_around(all.grown(length(page.size())));
  Polylines hole = ring_around(page.grown(3 * slack));
  std::ranges::reverse(hole.points);
  outside.add(hole[0]);
  Polylines removed;
  cut_lines(Window(outside, slack), lines, removed);
  for (const Polyline line : removed) context.record_removed(line, &Removed::cropped_length);
}

bool reaches(const Item& item, const Box& page) {
  const Box near = page.grown(item.style.stroke ? item.style.pen.width / 2 : 0);
  if (!item.curves) return near.touches(bounds_of(item.lines.points));
  const Curves& curves = *item.curves;
  const Contour first = *curves.path.begin();
  const Point start = curves.transform * first.start();
  return (first.is_drawn() && near.touches({start, start})) ||
         near.touches(curves.path.tight_bounds(curves.transform));
}

}  // namespace

void crop_to_page(Items& items, ShapeContext& context) {
  const Window* const window = context.clips.page();
  if (window == nullptr) return;
  const Box page = context.placement.drawn_page;
  replace_each(items, [&](Item item, Items& out) {
    context.flatten(item);
    const Polylines before = item.lines;
    const Role role = item.role;
    if (cut_item(std::move(item), *window, context, out) != Visibility::whole && role != Role::guide) {
      record_cropped(before, page, context);
    }
  });
}

void note_if_off_page(const Items& items, const Box& page, const Context& context) {
  if (items.empty() || std::ranges::any_of(items, [&](const Item& f) { return reaches(f, page); })) {
    return;
  }
  context.diagnostics.note(items.front().line, "a shape lies wholly off the page; --crop leaves it out");
}

}  // namespace pathflat
