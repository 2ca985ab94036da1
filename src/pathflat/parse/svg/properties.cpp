#include "pathflat/parse/svg/properties.h"

#include "pathflat/parse/css/calc.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/scene/themes.h"

namespace pathflat::svg {
namespace {

using Choice = std::pair<std::string_view, int>;

template <std::size_t N>
std::optional<Value> parse_choice(const Choice (&choices)[N], std::string_view text) {
  const auto found = find_keyword(choices, text);
  if (!found) return std::nullopt;
  return Value{.kind = Value::Kind::given, .choice = static_cast<std::uint8_t>(*found)};
}

std::optional<Value> parse_color_value(std::string_view text) {
  if (equals_ignoring_case(text, "currentColor")) return Value{Value::Kind::current_color};
  std::optional<Color> color = parse_css_color(text);
  if (text.ends_with(')') && !color) {
    // Before a colour for print stands one in sRGB, which serves.
    const std::vector<css::Token> words = css::words_of(text);
    const auto is_for_print = [](const css::Token& word) {
      return word.is_function("icc-color") || word.is_function("icc-named-color") ||
             word.is_function("device-cmyk") || word.is_function("cielab");
    };
    if (words.size() == 2 && is_for_print(words[1])) color = parse_css_color(words[0].text);
  }
  if (!color) return std::nullopt;
  constexpr std::string_view kCurrent = "currentcolor";
  const auto same_letter = [](char a, char b) { return to_lower(a) == b; };
  if (text.size() > kCurrent.size() &&
      std::search(text.begin(), text.end(), kCurrent.begin(), kCurrent.end(), same_letter) != text.end()) {
    return Value{.kind = Value::Kind::color_expression, .color = *color, .text = text};
  }
  return Value{.kind = Value::Kind::given, .color = *color};
}

std::optional<Value> parse_paint(std::string_view text) {
  constexpr std::pair<std::string_view, Value::Kind> kKeywords[] = {
      {"none", Value::Kind::none},
      {"context-fill", Value::Kind::context_fill},
      {"context-stroke", Value::Kind::context_stroke}};
  const auto server = take_url(text);
  const auto keyword = server && text.empty() ? Value::Kind::none : find_keyword(kKeywords, text);
  auto paint = keyword ? Value{*keyword} : parse_color_value(text);
  if (!paint || !server) return paint;
  if (paint->kind == Value::Kind::color_expression) paint->kind = Value::Kind::given;
  paint->text = *server;
  return paint;
}

std::optional<Value> parse_length_value(std::string_view text) {
  const auto length = parse_length(text);
  if (!length) return std::nullopt;
  return Value{
      .kind = Value::Kind::given, .unit = length->unit, .number = length->value, .text = length->expression};
}

std::optional<Value> parse_opacity(std::string_view text) {
  const auto share = parse_share(text);
  if (!share) return std::nullopt;
  return Value{.kind = Value::Kind::given, .number = *share};
}

std::optional<Value> at_least(double least, std::optional<Value> value) {
  return value && value->number >= least ? value : std::nullopt;
}

std::optional<Value> parse_miter_limit(std::string_view text) {
  auto limit = parse_number(text);
  if (const auto amount = limit ? std::nullopt : css::calculate(text, {}); amount && amount->is_number()) {
    limit = amount->value;
  }
  return limit >= 1 ? std::optional(Value{.kind = Value::Kind::given, .number = *limit}) : std::nullopt;
}

std::optional<Value> parse_font_size(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> kSizes[] = {
      {"xx-small", "9"}, {"x-small", "10"},  {"small", "13"},     {"medium", "16"},       {"large", "18"},
      {"x-large", "24"}, {"xx-large", "32"}, {"xxx-large", "48"}, {"smaller", "83.333%"}, {"larger", "120%"}};
  return at_least(0, parse_length_value(find_keyword(kSizes, text).value_or(text)));
}

std::optional<Value> parse_blend_mode(std::string_view text) {
  if (starts_with_ignoring_case(text, "pass")) return Value{};  // design tools' name for no blending
  const auto* found =
      std::ranges::find_if(kBlendModeNames, [&](auto name) { return equals_ignoring_case(name, text); });
  if (found == std::end(kBlendModeNames)) return std::nullopt;
  return Value{.kind = Value::Kind::given, .choice = static_cast<std::uint8_t>(found - kBlendModeNames)};
}

/// For a value that is read later; `unset` is its keyword for having no effect.
Value deferred(std::string_view text, std::string_view unset) {
  return equals_ignoring_case(text, unset) ? Value{} : Value{.kind = Value::Kind::given, .text = text};
}

std::optional<Value> parse_keyword_property(Key key, std::string_view text) {
  // The numbers follow the enumerations that they are cast to.
  switch (key) {
    case Key::fill_rule:
    case Key::clip_rule:
      return parse_choice({{"nonzero", 0}, {"evenodd", 1}}, text);
    case Key::stroke_linecap:
      return parse_choice({{"butt", 0}, {"round", 1}, {"square", 2}}, text);
    case Key::stroke_linejoin:
      return parse_choice({{"miter", 0}, {"round", 1}, {"bevel", 2}}, text);
    case Key::visibility:
      return parse_choice({{"visible", 0}, {"hidden", 1}, {"collapse", 1}}, text);
    case Key::overflow:
      return parse_choice({{"hidden", 0}, {"scroll", 0}, {"clip", 0}, {"visible", 1}, {"auto", 1}}, text);
    case Key::vector_effect:
      return parse_choice({{"none", 0}, {"non-scaling-stroke", 1}}, text);
    case Key::transform_box:
      if (const auto box = box_named(text)) {
        return Value{.kind = Value::Kind::given, .choice = static_cast<std::uint8_t>(*box)};
      }
      return std::nullopt;
    case Key::shape_rendering:
      return parse_choice({{"auto", 0}, {"optimizeSpeed", 1}, {"crispEdges", 2}, {"geometricPrecision", 3}},
                          text)
          .value_or(Value{Value::Kind::inherit});  // a mere hint
    case Key::color_interpolation:
      return Value{.kind = Value::Kind::given,
                   .choice = static_cast<std::uint8_t>(equals_ignoring_case(text, "linearRGB"))};
    case Key::isolation:
      return Value{.kind = Value::Kind::given,
                   .choice = static_cast<std::uint8_t>(equals_ignoring_case(text, "isolate"))};
    case Key::mask_type:
    case Key::mask_mode:
      return parse_choice({{"match-source", 0}, {"luminance", 1}, {"alpha", 2}}, text);
    default:
      return Value{.kind = Value::Kind::given,
                   .choice = static_cast<std::uint8_t>(equals_ignoring_case(text, "none"))};
  }
}

}  // namespace

const Properties& initial_properties() {
  static constexpr Properties kInitial = [] {
    Properties values{};
    for (const Key key : {Key::fill, Key::color, Key::stop_color}) {
      values[index_of(key)].kind = Value::Kind::given;
    }
    for (const Key key :
         {Key::fill_opacity, Key::stroke_opacity, Key::opacity, Key::stop_opacity, Key::stroke_width}) {
      values[index_of(key)].number = 1;
    }
    // What the root inherits is the page's to choose.
    values[index_of(Key::fill)].theme = Themes::kUnset;
    values[index_of(Key::color)].theme = Themes::kCurrentColor;
    values[index_of(Key::stroke_miterlimit)].number = 4;
    values[index_of(Key::font_size)].number = LengthContext::kDefaultFontSize;
    return values;
  }();
  return kInitial;
}

std::optional<std::string_view> take_url(std::string_view& text) {
  if (!starts_with_ignoring_case(text, "url(")) return std::nullopt;
  css::Tokenizer tokens(text);
  const auto url = tokens.next().url();
  if (!url) return std::nullopt;
  text = trim(tokens.rest());
  return trim(*url);
}

std::optional<TransformBox> box_named(std::string_view keyword) {
  using enum TransformBox;
  return find_keyword<TransformBox>({{"view-box", view_box},
                                     {"fill-box", fill_box},
                                     {"content-box", fill_box},
                                     {"padding-box", fill_box},
                                     {"stroke-box", stroke_box},
                                     {"border-box", stroke_box},
                                     {"margin-box", stroke_box}},
                                    keyword);
}

std::optional<Value> parse_property(Key key, std::string_view text) {
  text = trim(text);
  if (text.empty()) return std::nullopt;
  const bool unset = equals_ignoring_case(text, "unset") || starts_with_ignoring_case(text, "revert");
  if (equals_ignoring_case(text, "inherit") || (unset && index_of(key) < kInheritedCount)) {
    return Value{Value::Kind::inherit};
  }
  if (unset || equals_ignoring_case(text, "initial")) {
    Value initial = initial_properties()[index_of(key)];
    initial.theme = kNone;
    return initial;
  }
  switch (key) {
    case Key::fill:
    case Key::stroke:
      return parse_paint(text);
    case Key::color:
      return equals_ignoring_case(text, "currentColor") ? Value{Value::Kind::inherit}
                                                        : parse_color_value(text);
    case Key::stop_color:
      return parse_color_value(text);
    case Key::background_color:
      return equals_ignoring_case(text, "none") ? Value{} : parse_color_value(text);
    case Key::fill_opacity:
    case Key::stroke_opacity:
    case Key::opacity:
    case Key::stop_opacity:
      return parse_opacity(text);
    case Key::stroke_width:
      return at_least(0, parse_length_value(text));
    case Key::stroke_dashoffset:
      return parse_length_value(text);
    case Key::stroke_miterlimit:
      return parse_miter_limit(text);
    case Key::font_size:
      return parse_font_size(text);
    case Key::mix_blend_mode:
      return parse_blend_mode(text);
    case Key::paint_order:
      return deferred(text, "normal");
    case Key::translate:
    case Key::rotate:
    case Key::scale:
      if (!equals_ignoring_case(text, "none") && !parse_single_transform(name_of(key), text, {})) {
        return std::nullopt;
      }
      return deferred(text, "none");
    case Key::transform:
      if (!parse_transform(text, {})) return std::nullopt;
      [[fallthrough]];
    case Key::stroke_dasharray:
    case Key::marker_start:
    case Key::marker_mid:
    case Key::marker_end:
    case Key::clip_path:
    case Key::mask:
    case Key::filter:
    case Key::transform_origin:
      return deferred(text, "none");
    default:
      return parse_keyword_property(key, text);
  }
}

}  // namespace pathflat::svg
