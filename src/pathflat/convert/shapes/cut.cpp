#include "pathflat/convert/shapes/cut.h"

#include "pathflat/geometry/areas/window_cut.h"

namespace pathflat {
namespace {

void cut_by_stencil(Figures& figures, const Stencil& stencil, Canvas& canvas) {
  replace_each(figures, [&](Figure figure, Figures& out) {
    const auto cut_by = [&](const StencilLevel& level, Figure whole) {
      const std::size_t first = out.size();
      const Visibility seen = cut_figure(std::move(whole), level.window, canvas, out);
      for (Figure& part : std::span(out).subspan(first)) fade(part.style, level.opacity);
      return seen;
    };
    for (std::size_t i = 0; i + 1 < stencil.size(); ++i) {
      if (cut_by(stencil[i], figure) == Visibility::whole) return;
    }
    if (!stencil.empty()) cut_by(stencil.back(), std::move(figure));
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
         combine(rings, rule, Operation::subtract, window.rings_within(box), grid).empty();
}

Visibility cut_figure(Figure figure, const Window& window, Canvas& canvas, Figures& out) {
  const Box box = figure.curves ? figure.curves->path.tight_bounds(figure.curves->transform)
                                : bounds_of(figure.lines.points);
  const Visibility at_a_glance = window.visibility(box);
  if (at_a_glance != Visibility::partial) {
    if (at_a_glance == Visibility::whole) out.push_back(std::move(figure));
    return at_a_glance;
  }

  canvas.flatten(figure);
  const double grid = canvas.stencils.grid();
  const FillRule rule = figure.style.fill_rule;
  Polylines area = figure.has_area(canvas.out.palette) ? figure.rings() : Polylines();
  const bool is_area_whole = is_seen_whole(area, rule, window, grid);
  Polylines edges;
  const bool are_edges_whole =
      (!figure.has_edges() && !area.empty()) || cut_lines(window, figure.lines, edges) == Visibility::whole;
  if (is_area_whole && are_edges_whole) {
    out.push_back(std::move(figure));
    return Visibility::whole;
  }
  if (!is_area_whole) {
    area = combine(area, rule, Operation::intersect, window.rings_within(bounds_of(area.points)), grid);
  }
  if (!figure.has_edges()) edges.clear();
  const std::size_t before = out.size();
  add_parts(figure, std::move(area), std::move(edges), out);
  return out.size() == before ? Visibility::hidden : Visibility::partial;
}

void cut_by_clips_and_masks(Figures& figures, Canvas& canvas) {
  if (figures.empty()) return;
  const std::span stencils = canvas.stencils.around(figures.front());
  for (const Stencils::Entry& entry : stencils) cut_by_stencil(figures, *entry.stencil, canvas);

  const bool keeps_no_curves =
      canvas.options.to == CurveKind::conics || canvas.options.to == CurveKind::cubics;
  const auto lost_curves = [](const Figure& figure) { return figure.was_curved && !figure.curves; };
  if (stencils.empty() || !keeps_no_curves || std::ranges::none_of(figures, lost_curves)) return;
  canvas.diagnostics.warn(figures.front().line,
                          "a shape that a clip cuts became lines; use --clip ignore to keep its curves");
  for (Figure& figure : figures) figure.was_curved = figure.was_curved && figure.curves;
}

}  // namespace pathflat
