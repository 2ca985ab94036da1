#include "pathflat/convert/common/area_items.h"

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

bool is_bare_ring(std::span<const Point> line, const Context& context) {
  return (context.plan.options.open_geometry == OpenGeometry::area || line.front() == line.back()) &&
         encloses_area(line);
}

}  // namespace

bool is_bare_area(const Item& item, const Context& context) {
  if (context.out.page.kind != Page::Kind::bare_geometry || item.style.fill || item.style.stroke) {
    return false;
  }
  return std::any_of(item.lines.begin(), item.lines.end(),
                     [&](Polyline line) { return is_bare_ring(line.points, context); });
}

bool can_stroke(const Polylines& rings, const Item& item, const Rounding& rounding) {
  Polylines rounded;
  for (const Polyline line : item.lines) {
    if (line.closure == Closure::open) return false;
    for (const Point p : line.points) {
      if (rounded.points.size() == rounded.unfinished_begin() || rounded.points.back() != rounding(p)) {
        rounded.points.push_back(rounding(p));
      }
    }
    rounded.finish(Closure::closed);
    if (rounded[rounded.size() - 1].points.size() < 4) {
      return false;  // a dot or a line, which only a stroke shows
    }
  }
  if (item.style.dashes != kNone) return rounded.points == rings.points;
  // The rings lie on the lines, so with the same length they leave none out.
  return std::abs(perimeter_of(rings) - perimeter_of(rounded)) <= 2 * rounding.error();
}

bool is_own_border(const Item& item, const Context& context) {
  const Polylines rings = item.rings();
  const Polylines border = simplify(rings, item.style.fill_rule, grid_for(context.accuracy.for_polygons));
  return perimeter_of(rings) - perimeter_of(border) <= context.accuracy.tolerance;
}

Item with_style(Item item, const Style& style) {
  item.style = style;
  return item;
}

void add_apart(Item fill, const Item& whole, Items& out) {
  out.push_back(std::move(fill));
  out.push_back(with_style(whole, whole.style.stroke_only()));
  if (whole.style.order == PaintOrder::stroke_first) std::swap(out.back(), out[out.size() - 2]);
}

void set_bare_lines_apart(Items& items, const Context& context) {
  if (context.out.page.kind != Page::Kind::bare_geometry) return;
  Items out;
  for (Item& item : items) {
    Polylines rings;
    Polylines others;
    if (is_bare_area(item, context)) {
      for (const Polyline line : item.lines) {
        (is_bare_ring(line.points, context) ? rings : others).add(line);
      }
    }
    if (others.empty()) {
      out.push_back(std::move(item));
    } else {
      add_parts(item, std::move(rings), std::move(others), out);
    }
  }
  items = std::move(out);
}

}  // namespace pathflat
