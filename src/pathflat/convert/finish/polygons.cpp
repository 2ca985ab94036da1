#include "pathflat/convert/finish/polygons.h"

#include "pathflat/base/error.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/valid_polygons.h"

namespace pathflat {
namespace {

/// Whether an area that rounding has taken away was more than the noise of a cut.
bool had_some_area(const Polylines& rings, FillRule rule, const Rounding& rounding) {
  constexpr double kNoiseShare = 0.01;
  return !simplify(rings, rule, kNoiseShare / rounding.scale()).empty();
}

void add_as_polygons(const Item& item, const Context& context, Items& out) {
  // Lines whose curves come back must stay on their chords, and are rounded later.
  const Accuracy& accuracy = context.accuracy;
  const Rounding fine = Rounding::within(accuracy.for_polygons / 2);
  const Rounding rounding =
      context.plan.writes_curves && fine.decimals() > accuracy.rounding.decimals() ? fine : accuracy.rounding;
  const Style style = item.style;
  const Polylines rings = item.rings();
  Polygons polygons =
      valid_polygons(rings, style.fill_rule, rounding,
                     context.accuracy.max_segment ? InlineVertices::keep : InlineVertices::drop);
  if (polygons.rings.empty() && !style.stroke && had_some_area(rings, style.fill_rule, rounding)) {
    context.diagnostics.warn(
        item.line,
        "a shape is too thin to be a polygon at this precision, and is left out; lower the "
        "tolerance or raise --precision");
  }
  const bool is_whole = !style.stroke || can_stroke(polygons.rings, item, rounding);
  Item area = item.part(is_whole ? style : style.fill_only(), std::move(polygons.rings));
  if (context.plan.keeps_tangents) area.style.fill_rule = FillRule::nonzero;  // as fonts have it
  area.holes = std::move(polygons.holes);
  if (is_whole) return out.push_back(std::move(area));
  add_apart(std::move(area), item, out);
}

}  // namespace

void make_polygons(Items& items, const Context& context) {
  if (context.plan.options.fills != FillMode::polygons) return;
  set_bare_lines_apart(items, context);
  Items out;
  out.reserve(items.size());
  for (Item& item : items) {
    if (item.has_area(context.out.palette) || is_bare_area(item, context)) {
      try {
        add_as_polygons(item, context, out);
      } catch (const Error& error) {
        throw Error(error.what(), item.line);
      }
    } else {
      // Whatever has a fill must be a polygon, so one that cannot be seen is taken off its line.
      item.style.fill.reset();
      out.push_back(std::move(item));
    }
  }
  items = std::move(out);
}

}  // namespace pathflat
