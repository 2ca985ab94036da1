#include "pathflat/convert/tracks/followed_paint.h"

#include "pathflat/convert/common/area_items.h"

namespace pathflat {
namespace {

void drop_unseen_paint(Item& item, const Context& context) {
  Style& style = item.style;
  const Palette& palette = context.out.palette;
  if (palette.is_visible(style.fill) && !palette.is_visible(style.stroke)) style = style.fill_only();
  if (style.stroke && !palette.is_visible(style.fill)) style.fill.reset();
  if (std::exchange(style.dashes, kNone) != kNone && palette.is_visible(style.stroke)) {
    context.diagnostics.note(item.line,
                             "a dashed stroke is followed as a solid line; --strokes dashes keeps its gaps");
  }
}

/// Moves the lines that enclose nothing to the result.
std::optional<Item> take_bare_lines(Item& fill) {
  Item lines = fill.part({.stroke = fill.style.fill, .pen = {.width = 0}}, {});
  lines.role = Role::repainted;
  if (fill.curves) {
    lines.curves = filtered(*fill.curves, [](const Contour& contour) { return !encloses_area(contour); });
    if (lines.curves->path.contour_count() == 0) return std::nullopt;
    fill.curves = filtered(*fill.curves, [](const Contour& contour) { return encloses_area(contour); });
    fill.lines.clear();
    return lines;
  }
  Polylines rings;
  for (const Polyline line : fill.lines) (encloses_area(line.points) ? rings : lines.lines).add(line);
  fill.lines = std::move(rings);
  return lines.lines.empty() ? std::nullopt : std::optional(std::move(lines));
}

}  // namespace

void keep_followed_paint(Items& items, const Context& context) {
  replace_each(items, [&](Item item, Items& out) {
    drop_unseen_paint(item, context);
    const bool is_plain_fill = item.style.fill && !item.style.stroke && item.style.fill->pattern == kNone;
    std::optional<Item> lines = is_plain_fill ? take_bare_lines(item) : std::nullopt;
    if (item.curves ? item.curves->path.is_drawn() : !item.lines.empty()) out.push_back(std::move(item));
    if (lines) out.push_back(std::move(*lines));
  });
}

}  // namespace pathflat
