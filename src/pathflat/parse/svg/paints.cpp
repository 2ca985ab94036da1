#include "pathflat/parse/svg/paints.h"

#include "pathflat/base/format.h"

namespace pathflat::svg {
namespace {

Paint solid(Color color, double opacity) {
  color.alpha *= static_cast<float>(opacity);
  return {color};
}

}  // namespace

std::array<PaintPart, 3> paint_order(const Node& shape) {
  constexpr std::array kNormal{PaintPart::fill, PaintPart::stroke, PaintPart::markers};
  constexpr std::pair<std::string_view, PaintPart> kNames[] = {
      {"fill", PaintPart::fill}, {"stroke", PaintPart::stroke}, {"markers", PaintPart::markers}};
  std::array order = kNormal;
  std::span<PaintPart> rest = order;
  for (const std::string_view word : split(shape[Key::paint_order].text, " \t\r\n")) {
    const auto named = std::ranges::find(rest, find_keyword(kNames, word));
    if (named == rest.end()) return kNormal;
    std::rotate(rest.begin(), named, named + 1);
    rest = rest.subspan(1);
  }
  return order;
}

Style PaintReader::style_of(const Node& shape, Range contours, const Place& place) {
  Style style{.fill_rule = static_cast<FillRule>(shape[Key::fill_rule].choice)};
  // A line has no inside, and calling it filled would have clipping treat it as a polygon.
  if (shape.tag != Tag::line) {
    style.fill = paint_of(shape, Key::fill, shape[Key::fill_opacity].number, contours, place);
  }
  const LengthContext lengths = source_.lengths(shape, place.viewport);
  style.pen = {lengths.resolve(shape[Key::stroke_width].length(), Axis::diagonal),
               shape[Key::stroke_miterlimit].number, static_cast<LineCap>(shape[Key::stroke_linecap].choice),
               static_cast<LineJoin>(shape[Key::stroke_linejoin].choice)};
  if (style.pen.width > 0) {
    style.stroke = paint_of(shape, Key::stroke, shape[Key::stroke_opacity].number, contours, place);
  }
  if (!style.stroke) return style;
  if (shape[Key::stroke_dasharray].is_set()) style.dashes = palette_.add(dashes_of(shape, contours, lengths));
  const auto order = paint_order(shape);
  if (std::ranges::find(order, PaintPart::stroke) < std::ranges::find(order, PaintPart::fill)) {
    style.order = PaintOrder::stroke_first;
  }
  return style;
}

std::optional<Paint> PaintReader::paint_of(const Node& node, Key key, double opacity, Range contours,
                                           const Place& place) {
  const Value& value = node[key];
  if (value.kind == Value::Kind::context_fill || value.kind == Value::Kind::context_stroke) {
    if (place.context == nullptr) return std::nullopt;
    const Key taken = value.kind == Value::Kind::context_fill ? Key::fill : Key::stroke;
    return paint_of(*place.context, taken, opacity, place.context_contours, *place.context_place);
  }
  const xml::Element server = value.text.empty() ? xml::Element() : source_.follow(value.text, node.line());
  const Tag tag = server ? source_.tag_of(server) : Tag::unknown;
  if (tag == Tag::linear_gradient || tag == Tag::radial_gradient) {
    const GradientTemplate& found = gradients_.read(server, place.viewport);
    Gradient gradient = found.gradient;
    const Box box = found.units == GradientTemplate::Units::user_space ? Box{{0, 0}, {1, 1}}
                    : place.text_box != nullptr                        ? *place.text_box
                    : contours.empty() ? walker_.bounding_box(node, place.viewport)
                                       : walker_.shapes().view(contours).tight_bounds();
    gradient.transform = place.transform * Affine::onto(box) * gradient.transform;
    if (box.has_area()) return palette_.add_paint(gradient, opacity);
  } else if (tag == Tag::pattern) {
    source_.warn(
        node.line(),
        "a pattern was replaced by a plain colour; expand it to shapes first, or use --keep-document");
    if (!value.is_set()) return solid(kPlaceholderColor, opacity);
  } else if (server) {
    source_.warn(node.line(), fmt::format("{} {} is not a gradient or pattern, and was ignored", name_of(key),
                                          quote(value.text)));
  }
  if (!value.is_set()) return std::nullopt;
  return solid(node.color_of(value), opacity);
}

DashPattern PaintReader::dashes_of(const Node& shape, Range contours, const LengthContext& lengths) {
  const auto declared_length = parse_number(shape.attribute(Key::path_length));
  const double scale =
      declared_length > 0 ? path_length(walker_.shapes().view(contours)) / *declared_length : 1;
  const std::string_view text = shape[Key::stroke_dasharray].text;
  std::vector<double> dashes;
  for (const std::string_view word : split(text, ", \t\r\n")) {
    const auto length = parse_length(word);
    if (!length || length->value < 0) {
      source_.warn(shape.line(), fmt::format("stroke-dasharray {} is invalid, and was ignored", quote(text)));
      return {};
    }
    dashes.push_back(scale * lengths.resolve(*length, Axis::diagonal));
  }
  walker_.guard().charge(dashes.size() / 4, shape.line());
  return make_dash_pattern(std::move(dashes),
                           scale * lengths.resolve(shape[Key::stroke_dashoffset].length(), Axis::diagonal));
}

}  // namespace pathflat::svg
