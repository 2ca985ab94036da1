#include "pathflat/parse/svg/paint/paints.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/paint/patterns.h"

namespace pathflat::svg {
namespace {

Paint solid(Color color, double opacity, std::uint32_t theme = kNone) {
  color.alpha *= static_cast<float>(opacity);
  return {.color = color, .theme = theme};
}

}  // namespace

std::array<PaintPart, 3> paint_order(const Node& shape) {
  constexpr std::array kNormal{PaintPart::fill, PaintPart::stroke, PaintPart::markers};
  constexpr std::pair<std::string_view, PaintPart> kNames[] = {
      {"fill", PaintPart::fill}, {"stroke", PaintPart::stroke}, {"markers", PaintPart::markers}};
  if (!shape[Key::paint_order].is_set()) return kNormal;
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
  Style style{.fill_rule = static_cast<FillRule>(shape[Key::fill_rule].choice),
              .rendering = static_cast<ShapeRendering>(shape[Key::shape_rendering].choice)};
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
  if (style.stroke->theme == Themes::kUnset) style.stroke->theme = kNone;  // it has taken a fill's paint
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
  const auto fallback =
      value.is_set() ? std::optional(solid(node.color_of(value), opacity, themes_.theme_of(node, value)))
                     : std::nullopt;
  if (!fallback && value.text.empty() && value.theme != kNone) {
    source_.diagnostics().note(node.line(),
                               "a variable that falls back on no paint cannot be themed in the output; "
                               "let it fall back on transparent instead");
  }
  if (value.text.empty()) return fallback;
  // A paint that names a colour to fall back on has lost nothing.
  const xml::Element server = fallback && value.text.starts_with('#')
                                  ? source_.find(value.text)
                                  : source_.follow(value.text, node.line());
  const Tag tag = server ? source_.tag_of(server) : Tag::unknown;
  if (is_gradient(tag)) {
    const GradientTemplate& found = gradients_.read(server, place.viewport);
    Gradient gradient = found.gradient;
    const Box box = found.units == GradientTemplate::Units::user_space ? Box{{0, 0}, {1, 1}}
                                                                       : painted_box(node, contours, place);
    gradient.transform = place.transform * Affine::onto(box) * gradient.transform;
    if (box.has_area()) return palette_.add_paint(gradient, opacity);
  } else if (tag == Tag::pattern) {
    return pattern_paint(server, painted_box(node, contours, place), place, opacity, fallback);
  } else if (server) {
    source_.warn(node.line(), fmt::format("{} {} is a <{}>, not a gradient or pattern, and was ignored",
                                          name_of(key), quote(value.text), printable(server.name())));
  }
  return fallback;
}

Box PaintReader::painted_box(const Node& node, Range contours, const Place& place) {
  if (place.paint_box == nullptr) return walker_.shapes().view(contours).tight_bounds();
  if (!*place.paint_box) {
    *place.paint_box = walker_.guard().walk_aside([&] { return walker_.bounding_box(node, place.viewport); });
  }
  return **place.paint_box;
}

std::optional<Paint> PaintReader::pattern_paint(xml::Element pattern, const Box& box, const Place& place,
                                                double opacity, const std::optional<Paint>& fallback) {
  const Paint plain = fallback.value_or(solid(kPlaceholderColor, opacity));
  if (source_.options().patterns == PatternMode::plain) return plain;
  walker_.guard().charge(1, pattern.line());
  const auto tile = read_tile(source_, pattern, box, place.viewport);
  if (!tile || !tile->holder) return fallback;
  if (walker_.guard().is_open(tile->holder)) {
    source_.warn(pattern.line(), "a pattern that paints with itself was ignored there");
    return fallback;
  }
  const Content content = painter_.paint_content(tile->holder, tile->content, place.viewport);
  if (content.is_empty && !content.is_whole) {
    source_.warn(pattern.line(),
                 "a pattern was replaced by a plain colour, since all that it draws was left out");
    return plain;
  }
  if (content.is_empty) return std::nullopt;
  auto paint =
      palette_.add_paint(Pattern{content.index, tile->size, place.transform * tile->placement}, opacity);
  if (paint) paint->color = {plain.color.red, plain.color.green, plain.color.blue, paint->color.alpha};
  return paint;
}

DashPattern PaintReader::dashes_of(const Node& shape, Range contours, const LengthContext& lengths) {
  const auto declared_length = parse_number(shape.attribute(Key::path_length));
  const double scale =
      declared_length > 0 ? path_length(walker_.shapes().view(contours)) / *declared_length : 1;
  const std::string_view text = shape[Key::stroke_dasharray].text;
  std::vector<double> dashes;
  css::Tokenizer tokens(text);
  while (const css::Token word = tokens.next_word()) {
    if (word.is(',')) continue;
    const auto length = word.kind == css::Token::Kind::numeric ? to_length({word.number, word.name})
                                                               : parse_length(word.text);
    if (!length || length->value < 0) {
      source_.warn(shape.line(), fmt::format("stroke-dasharray {} is invalid, and was ignored", quote(text)));
      return {};
    }
    dashes.push_back(scale * std::max(lengths.resolve(*length, Axis::diagonal), 0.0));
  }
  walker_.guard().charge(dashes.size() / 4, shape.line());
  return make_dash_pattern(std::move(dashes),
                           scale * lengths.resolve(shape[Key::stroke_dashoffset].length(), Axis::diagonal));
}

}  // namespace pathflat::svg
