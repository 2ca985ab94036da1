#include "pathflat/parse/svg/text/glyph_content.h"

#include "pathflat/parse/css/syntax.h"
#include "pathflat/parse/path_data.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/parse/svg/properties.h"

namespace pathflat::svg {
namespace {

/// A font may be a file of its own, so style sheets have no say here.
std::string_view declared_on(xml::Element element, std::string_view property) {
  std::string_view value = element.attribute(property).value_or("");
  css::for_each_declaration(element.attribute("style").value_or(""), [&](const css::Declaration& each) {
    if (each.name == property) value = each.value;
  });
  return trim(value);
}

/// Black is what font converters write for "the text's colour".
bool has_own_paint(xml::Element element) {
  const auto fill = parse_property(Key::fill, declared_on(element, "fill"));
  const auto stroke = parse_property(Key::stroke, declared_on(element, "stroke"));
  return (fill && (!fill->text.empty() || fill->color != Color{})) ||
         (stroke && stroke->is_set() && stroke->kind != Value::Kind::inherit);
}

/// Returns whether its data is sound.
bool add_glyph_shape(xml::Element shape, Tag tag, Path& out) {
  const auto text = [&](std::string_view name) { return shape.attribute(name).value_or(""); };
  const auto number = [&](std::string_view name, double otherwise = 0) {
    const auto length = parse_length(text(name));
    return length ? LengthContext{}.resolve(*length, Axis::x) : otherwise;
  };
  if (tag == Tag::path) return !parse_path_data(text("d"), PathDialect::svg, out).error;
  if (tag == Tag::polygon || tag == Tag::polyline) {
    return !parse_point_list(text("points"), tag == Tag::polygon ? Closure::closed : Closure::open, out);
  }
  const Vector radii = tag == Tag::circle ? Vector{number("r"), number("r")}
                                          : Vector{number("rx", number("ry")), number("ry", number("rx"))};
  if (tag == Tag::line) {
    out.add_polyline(std::array{Point{number("x1"), number("y1")}, Point{number("x2"), number("y2")}},
                     Closure::open);
  } else if (tag == Tag::rect) {
    const Box box = Box::at({number("x"), number("y")}, {number("width"), number("height")});
    if (box.has_area()) out.add_rectangle(box, radii);
  } else if (radii.x > 0 && radii.y > 0) {
    out.add_ellipse({number("cx"), number("cy")}, radii);
  }
  return true;
}

void add_glyph_children(xml::Element parent, const Affine& outer, text::Outline& out) {
  for (xml::Element child = parent.first_child(); child; child = child.next_sibling()) {
    const Tag tag = child.space() == parent.space() ? tag_named(child.name()) : Tag::undrawn;
    if (tag == Tag::undrawn || declared_on(child, "display") == "none") continue;
    out.is_coloured = out.is_coloured || has_own_paint(child) || (tag != Tag::group && !is_shape(tag));
    const Affine m = outer * parse_transform(declared_on(child, "transform"), {}).value_or(Affine{});
    if (tag == Tag::group) add_glyph_children(child, m, out);
    if (!is_shape(tag)) continue;
    Path shape;
    if (!add_glyph_shape(child, tag, shape)) out.is_damaged = true;
    out.path.add(shape, m);
  }
}

}  // namespace

text::Outline read_glyph_content(xml::Element glyph) {
  text::Outline outline;
  outline.is_damaged = !add_glyph_shape(glyph, Tag::path, outline.path);
  add_glyph_children(glyph, {}, outline);
  return outline;
}

}  // namespace pathflat::svg
