#include "pathflat/parse/xaml/visuals/backgrounds.h"

#include "pathflat/parse/scanner.h"
#include "pathflat/parse/xaml/geometry/corners.h"

namespace pathflat::xaml {
namespace {

bool is_maui_border(const Markup& markup, xml::Element element) {
  return markup.is_maui() && element.name() == "Border";
}

Insets read_border(Markup& markup, xml::Element element) {
  if (!is_maui_border(markup, element)) return Insets::read(markup, element, "BorderThickness");
  const Vector sides = std::max(markup.number(element, "StrokeThickness").value_or(1), 0.0) * Vector{1, 1};
  return {sides, sides};
}

/// The radii are those of the border's centre line; `share` is how far outside it the edge lies, in widths.
Corners corners_at_edge(Corners corners, const Insets& border, double share) {
  const Corners widths{border.before, Vector{border.after.x, border.before.y}, border.after,
                       Vector{border.before.x, border.after.y}};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vector radii = corners[i].x > 0 ? corners[i] + share * widths[i] : Vector{};
    corners[i] = {std::max(radii.x, 0.0), std::max(radii.y, 0.0)};
  }
  return corners;
}

/// MAUI's StrokeShape: an element, or text such as "RoundRectangle 8".
void add_stroke_shape(Markup& markup, xml::Element border, const Box& box, Path& out) {
  const Value shape = markup.get(border, "StrokeShape");
  const std::string_view text = trim(shape.text.value_or(shape.object ? shape.object.name() : "Rectangle"));
  const std::string_view type = text.substr(0, text.find(' '));
  if (type == "Ellipse") return out.add_ellipse(box.min + box.size() / 2, box.size() / 2);
  if (type != "Rectangle" && type != "RoundRectangle") markup.warn_invalid(shape, "StrokeShape");
  const auto radii = parse_numbers(text.substr(type.size())).value_or(std::vector<double>());
  add_rounded_box(
      box, shape.object ? read_corners(markup, shape.object) : to_corners(radii, markup).value_or(Corners{}),
      out);
}

}  // namespace

Insets read_edges(Markup& markup, xml::Element element) {
  const Insets border = read_border(markup, element);
  const Insets padding = Insets::read(markup, element, "Padding");
  return {border.before + padding.before, border.after + padding.after};
}

Region read_clip_to_bounds(Markup& markup, xml::Element element, const Box& box) {
  const bool is_round = markup.is_avalonia() && element.name() == "Border";
  Region region;
  add_rounded_box(box, is_round ? read_corners(markup, element) : Corners{}, region.path);
  return region;
}

Value read_background_brush(Markup& markup, xml::Element element) {
  Value brush = element.name() == "BoxView" ? markup.get_paint(element, "Color") : Value{};
  if (!brush) brush = markup.get(element, "Background");
  if (!brush && markup.is_maui()) brush = markup.get(element, "BackgroundColor");
  return brush.is("Transparent") ? Value{} : brush;
}

std::vector<PaintedGeometry> read_background(Markup& markup, xml::Element element, Vector size) {
  const Box box = Box::at({}, size);
  if (!box.has_area()) return {};
  const Insets border = read_border(markup, element);
  PaintedGeometry back{.element = element, .fill = read_background_brush(markup, element)};
  if (is_maui_border(markup, element)) {
    back.stroke = read_shape_stroke(markup, element);
    if (!back.fill && !back.stroke.brush) return {};
    add_stroke_shape(markup, element, Insets{border.before / 2, border.after / 2}.shrink(box),
                     back.geometry.whole.path);
    return {back};
  }
  PaintedGeometry rim{.element = element, .fill = markup.get(element, "BorderBrush")};
  if (border.total() == Vector{} || rim.fill.is("Transparent")) rim.fill = {};
  if (!back.fill && !rim.fill) return {};
  const Corners corners = read_corners(markup, element);
  // `depth` is the share of the border's width that lies outside the edge.
  const auto add_edge = [&](double depth, Path& out) {
    const Box edge = Insets{depth * border.before, depth * border.after}.shrink(box);
    if (edge.has_area()) add_rounded_box(edge, corners_at_edge(corners, border, 0.5 - depth), out);
  };
  add_edge(markup
               .choice<double>(element, "BackgroundSizing",
                               {{"InnerBorderEdge", 1}, {"CenterBorder", 0.5}, {"OuterBorderEdge", 0}})
               .value_or(markup.is_avalonia() ? 0.5 : 1),
           back.geometry.whole.path);
  add_edge(0, rim.geometry.whole.path);
  add_edge(1, rim.geometry.whole.path);
  std::vector<PaintedGeometry> parts;
  if (back.fill) parts.push_back(std::move(back));
  if (rim.fill) parts.push_back(std::move(rim));
  return parts;
}

}  // namespace pathflat::xaml
