#include "pathflat/parse/xaml/geometry/geometry.h"

#include "pathflat/geometry/areas/end_caps.h"
#include "pathflat/geometry/areas/stroked_bounds.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/parse/path_data.h"
#include "pathflat/parse/xaml/geometry/corners.h"
#include "pathflat/parse/xaml/geometry/figures.h"
#include "pathflat/parse/xaml/geometry/transforms.h"

namespace pathflat::xaml {
namespace {

std::optional<FillRule> read_fill_rule(Markup& markup, xml::Element element) {
  return markup.choice<FillRule>(element, "FillRule",
                                 {{"EvenOdd", FillRule::evenodd}, {"Nonzero", FillRule::nonzero}});
}

void add_mini_language(Markup& markup, const Value& value, Geometry& out) {
  const auto dialect = markup.is_avalonia() ? PathDialect::avalonia : PathDialect::xaml;
  const auto [rule, error] = parse_path_data(value.text.value_or(""), dialect, out.whole.path);
  out.whole.rule = rule.value_or(out.whole.rule);
  if (error) {
    markup.warn(value.owner, error->message(key_of(value.owner).value_or(name_of(value.owner))));
  }
}

/// WPF strokes no figure without segments, even a closed one, and converters mark the page's corners so.
void open_empty_figures(Path& path) {
  const auto is_closed_dot = [](const Contour& figure) { return figure.verbs.empty() && figure.is_drawn(); };
  std::uint32_t first = 0;
  while (first < path.contour_count() && !is_closed_dot(path.contour(first))) ++first;
  if (first == path.contour_count()) return;
  Path opened;
  for (std::uint32_t i = 0; i < path.contour_count(); ++i) {
    if (is_closed_dot(path.contour(i))) {
      opened.move_to(path.contour(i).start());
    } else {
      opened.add({path, {i, i + 1}});
    }
  }
  path = std::move(opened);
}

/// Pools the figures of a child with those of its group.
void add_to_group(Geometry child, Geometry& group) {
  if (child.whole.operation) return group.whole.operands.push_back(std::move(child.whole));
  for (const auto part : {&Geometry::filled, &Geometry::stroked}) {
    if (child.*part && !(group.*part)) group.*part = group.whole.path;
    if (group.*part) (group.*part)->add(child.*part ? *(child.*part) : child.whole.path);
  }
  group.whole.path.add(child.whole.path);
  std::ranges::move(child.whole.operands, std::back_inserter(group.whole.operands));
}

Region read_combination(Markup& markup, xml::Element element) {
  const auto mode = markup.choice<BooleanOp>(element, "GeometryCombineMode",
                                             {{"Union", BooleanOp::unite},
                                              {"Intersect", BooleanOp::intersect},
                                              {"Xor", BooleanOp::exclusive_or},
                                              {"Exclude", BooleanOp::subtract}});
  Region first = read_geometry(markup, markup.get(element, "Geometry1")).area();
  return Region::of(mode.value_or(BooleanOp::unite), std::move(first),
                    read_geometry(markup, markup.get(element, "Geometry2")).area());
}

void add_primitive(Markup& markup, xml::Element element, Path& out) {
  const auto point = [&](std::string_view name) { return markup.point(element, name).value_or(Point{}); };
  if (element.name() == "LineGeometry") {
    return out.add_polyline(std::array{point("StartPoint"), point("EndPoint")}, Closure::open);
  }
  Vector radii{std::abs(markup.number(element, "RadiusX").value_or(0)),
               std::abs(markup.number(element, "RadiusY").value_or(0))};
  const auto rect = markup.rect(element, "Rect");
  if (element.name() == "RoundRectangleGeometry") {
    if (rect) add_rounded_box(*rect, read_corners(markup, element), out);
    return;
  }
  if (element.name() == "RectangleGeometry") {
    if (rect) out.add_rectangle(*rect, radii);
    if (rect) warn_of_large_radii(markup, element, radii, rect->size());
    return;
  }
  if (rect) radii = rect->size() / 2;
  if (radii != Vector{}) out.add_ellipse(rect ? rect->min + radii : point("Center"), radii);
}

Geometry from_object(Markup& markup, xml::Element element) {
  const std::string_view type = element.name();
  Geometry geometry;
  if (type == "PolylineGeometry") {
    return read_polyline(markup, element,
                         markup.flag(element, "IsFilled").value_or(false) ? Closure::closed : Closure::open);
  }
  if (type == "CombinedGeometry") return {read_combination(markup, element)};
  if (type == "PathFigure" || is_segment(type)) {
    add_figure(markup, element, geometry);
  } else if (type == "GeometryGroup") {
    for (const xml::Element child : markup.items(element, "Children")) {
      add_to_group(read_geometry(markup, markup.value_of(child)), geometry);
    }
  } else if (is_one_of(type,
                       {"LineGeometry", "RectangleGeometry", "RoundRectangleGeometry", "EllipseGeometry"})) {
    add_primitive(markup, element, geometry.whole.path);
  } else {
    add_mini_language(markup, markup.get(element, "Figures"), geometry);
    for (const xml::Element figure : markup.items(element, "Figures")) {
      const auto scope = markup.guard().enter(figure);
      add_figure(markup, figure, geometry);
    }
  }
  return geometry;
}

}  // namespace

Geometry Geometry::transformed(const Affine& m) const {
  Geometry mapped{whole.transformed(m)};
  if (filled) mapped.filled.emplace().add(*filled, m);
  if (stroked) mapped.stroked.emplace().add(*stroked, m);
  return mapped;
}

Box Geometry::bounds(const Pen& pen, const Affine& m) const {
  Pen at_ends = pen;  // the line's own caps reach farthest, and those of its dashes lie along it
  if (pen.ends && pen.ends->start == pen.ends->end) at_ends.cap = nearest_plain_cap(pen.ends->start);
  Box box = stroked_bounds(whole, at_ends, m);
  box.include(empty_figure_bounds(whole.path, m));
  return box;
}

Region Geometry::area() const {
  return filled ? Region{*filled, whole.rule, whole.operation, whole.operands} : whole;
}

bool Geometry::is_upright_rectangle() const {
  const Path& path = filled ? *filled : whole.path;
  const PathView view(path);
  if (!whole.is_plain() || path.contour_count() != 1 || view.curve_count() > 0 || view.segment_count() > 4) {
    return false;
  }
  const Vector size = bounds().size();
  return std::abs(signed_area(flatten(view, {}, 1).points)) >= (1 - 1e-12) * size.x * size.y;
}

Geometry read_geometry(Markup& markup, const Value& value) {
  Geometry geometry;
  if (value.text) add_mini_language(markup, value, geometry);
  if (markup.dialect() == Dialect::wpf) open_empty_figures(geometry.whole.path);
  if (!value.object || !markup.can_enter(value.object)) return geometry;
  const auto scope = markup.guard().enter(value.object);
  if (!value.text && !is_geometry(value.object.name())) {
    markup.warn_invalid(value, "the geometry");
    return geometry;
  }
  if (!value.text) geometry = from_object(markup, value.object);
  if (!value.text && markup.dialect() == Dialect::wpf) {
    open_empty_figures(geometry.whole.path);
    if (geometry.stroked) open_empty_figures(*geometry.stroked);
  }
  // Every use of a resource is a copy, so it counts by its memory.
  if (key_of(value.object)) markup.guard().charge(geometry.whole.element_count() / 2, value.owner.line());
  geometry.whole.rule = read_fill_rule(markup, value.object).value_or(geometry.whole.rule);
  const Affine transform = read_transform(markup, value.object, "Transform");
  return transform == Affine{} ? std::move(geometry) : geometry.transformed(transform);
}

Geometry read_polyline(Markup& markup, xml::Element element, Closure closure) {
  Geometry geometry;
  geometry.whole.path.add_polyline(read_points(markup, element), closure);
  geometry.whole.rule = read_fill_rule(markup, element).value_or(FillRule::evenodd);
  return geometry;
}

}  // namespace pathflat::xaml
