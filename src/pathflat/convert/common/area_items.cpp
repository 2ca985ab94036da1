#include "pathflat/convert/common/area_items.h"

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

bool is_bare_ring(std::span<const Point> line, const Context& context) {
  return (context.options.open_geometry == OpenGeometry::area || line.front() == line.back()) &&
         encloses_area(line);
}

}  // namespace

bool is_bare_area(const Figure& figure, const Context& context) {
  if (context.out.page.kind != Page::Kind::bare_geometry || figure.style.fill || figure.style.stroke) {
    return false;
  }
  return std::any_of(figure.lines.begin(), figure.lines.end(),
                     [&](Polyline line) { return is_bare_ring(line.points, context); });
}

bool can_stroke(const Polylines& rings, const Figure& figure, const Rounding& rounding) {
  Polylines rounded;
  for (const Polyline line : figure.lines) {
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
  if (figure.style.dashes != kNone) return rounded.points == rings.points;
  // The rings lie on the lines, so with the same length they leave none out.
  return std::abs(perimeter_of(rings) - perimeter_of(rounded)) <= 2 * rounding.error();
}

Figure with_style(Figure figure, const Style& style) {
  figure.style = style;
  return figure;
}

void add_apart(Figure fill, const Figure& whole, Figures& out) {
  out.push_back(std::move(fill));
  out.push_back(with_style(whole, whole.style.stroke_only()));
  if (whole.style.order == PaintOrder::stroke_first) std::swap(out.back(), out[out.size() - 2]);
}

void set_bare_lines_apart(Figures& figures, const Context& context) {
  if (context.out.page.kind != Page::Kind::bare_geometry) return;
  Figures out;
  for (Figure& figure : figures) {
    Polylines rings;
    Polylines others;
    if (is_bare_area(figure, context)) {
      for (const Polyline line : figure.lines) {
        (is_bare_ring(line.points, context) ? rings : others).add(line);
      }
    }
    if (others.empty()) {
      out.push_back(std::move(figure));
    } else {
      add_parts(figure, std::move(rings), std::move(others), out);
    }
  }
  figures = std::move(out);
}

}  // namespace pathflat
