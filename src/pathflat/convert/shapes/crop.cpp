#include "pathflat/convert/shapes/crop.h"

#include "pathflat/convert/shapes/cut.h"
#include "pathflat/geometry/areas/window_cut.h"

namespace pathflat {
namespace {

void record_cropped(const Polylines& lines, const Box& page, Canvas& canvas) {
  // What runs along the page's edge stays, so the outside begins a little beyond it.
  const double slack = kGridSteps * canvas.stencils.grid();
  Box all = bounds_of(lines.points);
  all.include(page);
  Polylines outside = ring_around(all.grown(length(page.size())));
  Polylines hole = ring_around(page.grown(3 * slack));
  std::ranges::reverse(hole.points);
  outside.add(hole[0]);
  Polylines removed;
  cut_lines(Window(outside, slack), lines, removed);
  for (const Polyline line : removed) canvas.record_removed(line, &Removed::cropped_length);
}

bool reaches(const Figure& figure, const Box& page) {
  const Box near = page.grown(figure.style.stroke ? figure.style.pen.width / 2 : 0);
  if (!figure.curves) return near.touches(bounds_of(figure.lines.points));
  const Curves& curves = *figure.curves;
  const Contour first = *curves.path.begin();
  const Point start = curves.transform * first.start();
  return (first.is_drawn() && near.touches({start, start})) ||
         near.touches(curves.path.tight_bounds(curves.transform));
}

}  // namespace

void crop_to_page(Figures& figures, Canvas& canvas) {
  const Window* const window = canvas.stencils.page();
  if (window == nullptr) return;
  const Box page = canvas.placement.page.visible_box();
  replace_each(figures, [&](Figure figure, Figures& out) {
    canvas.flatten(figure);
    const Polylines before = figure.lines;
    if (cut_figure(std::move(figure), *window, canvas, out) != Visibility::whole) {
      record_cropped(before, page, canvas);
    }
  });
}

void note_if_off_page(const Figures& figures, const Box& page, const Context& context) {
  if (figures.empty() || std::ranges::any_of(figures, [&](const Figure& f) { return reaches(f, page); })) {
    return;
  }
  context.diagnostics.note(figures.front().line, "a shape lies wholly off the page; --crop leaves it out");
}

}  // namespace pathflat
