#include "pathflat/parse/svg/text/text_style.h"

#include <functional>
#include <tuple>
#include <utility>

#include "pathflat/parse/svg/text/font_values.h"

namespace pathflat::svg {
namespace {

/// Reads one declaration into a style.
struct TextDeclaration {
  TextStyle& out;
  const TextStyle& inherited;
  std::string_view value;
  const LengthContext& lengths;

  template <class T>
  void set(T& field, std::optional<T> parsed) const {
    if (parsed) field = std::move(*parsed);
  }
  template <class T, std::size_t N>
  void choose(T& field, const std::pair<std::string_view, T> (&keywords)[N]) const {
    set(field, find_keyword(keywords, value));
  }
  [[nodiscard]] bool is(std::string_view keyword) const { return equals_ignoring_case(value, keyword); }

  /// Percentages are of the font's size.
  [[nodiscard]] std::optional<double> length() const {
    if (is("normal")) return 0;
    const auto parsed = parse_length(value);
    return parsed ? std::optional(lengths.resolve(*parsed, Axis::x)) : std::nullopt;
  }
};

void read_caps(const TextDeclaration& d) {
  d.out.style.caps =
      d.value.find("small-caps") != std::string_view::npos ? text::Caps::small : text::Caps::normal;
  d.out.features[2] = variant_features(d.value);
}

void read_white_space(const TextDeclaration& d) {
  constexpr std::pair<std::string_view, std::pair<Spaces, bool>> kModes[] = {
      {"normal", {Spaces::collapse, true}},
      {"nowrap", {Spaces::collapse, false}},
      {"pre", {Spaces::keep, false}},
      {"pre-wrap", {Spaces::keep, true}},
      {"break-spaces", {Spaces::keep_in_line, true}},
      {"pre-line", {Spaces::keep_breaks, true}}};
  if (const auto mode = find_keyword(kModes, d.value)) std::tie(d.out.spaces, d.out.wraps) = *mode;
}

void read_line_height(const TextDeclaration& d) {
  if (d.is("normal")) {
    d.out.line_height.reset();
  } else if (const auto factor = parse_number(d.value); factor >= 0) {
    d.out.line_height = {*factor, LengthUnit::em};
  } else if (const auto height = d.length(); height >= 0) {
    d.out.line_height = {*height, LengthUnit::px};
  }
}

void read_word_breaking(const TextDeclaration& d) {
  d.choose(d.out.breaks_words,
           {{"normal", false}, {"break-word", true}, {"anywhere", true}, {"break-all", true}});
}

void read_list_style(const TextDeclaration& d) {
  d.out.list_marker = ListMarker::disc;
  d.out.has_marker_inside = false;
  bool has_type = false;
  for (const std::string_view word : words_of(d.value)) {
    if (equals_ignoring_case(word, "inside")) {
      d.out.has_marker_inside = true;
    } else if (!equals_ignoring_case(word, "outside")) {
      // Beside a type, "none" is the image.
      const ListMarker marker = list_marker_named(word);
      if (!std::exchange(has_type, true) || marker != ListMarker::none) d.out.list_marker = marker;
    }
  }
}

struct TextProperty {
  std::string_view name;
  void (*read)(const TextDeclaration&);
  void (*copy)(TextStyle& to, const TextStyle& from);  ///< For "inherit" and "initial".
};

template <auto... Fields>
void copy_text([[maybe_unused]] TextStyle& to, [[maybe_unused]] const TextStyle& from) {
  ((to.*Fields = from.*Fields), ...);
}
template <auto Field>
void copy_font(TextStyle& to, const TextStyle& from) {
  to.style.font.*Field = from.style.font.*Field;
}
template <auto Field>
void copy_spacing(TextStyle& to, const TextStyle& from) {
  to.style.*Field = from.style.*Field;
}
template <std::size_t Index>
void copy_features(TextStyle& to, const TextStyle& from) {
  to.features[Index] = from.features[Index];
}
void copy_caps(TextStyle& to, const TextStyle& from) {
  to.style.caps = from.style.caps;
  copy_features<2>(to, from);
}
template <std::size_t Index>
void read_variant(const TextDeclaration& d) {
  d.out.features[Index] = variant_features(d.value);
}

constexpr TextProperty kTextProperties[] = {
    {"font-family",
     [](const TextDeclaration& d) { d.set(d.out.style.font.families, parse_families(d.value)); },
     copy_font<&text::FontQuery::families>},
    {"font-weight",
     [](const TextDeclaration& d) {
       d.set(d.out.style.font.weight, parse_font_weight(d.value, d.inherited.style.font.weight));
     },
     copy_font<&text::FontQuery::weight>},
    {"font-stretch",
     [](const TextDeclaration& d) { d.set(d.out.style.font.stretch, parse_font_stretch(d.value)); },
     copy_font<&text::FontQuery::stretch>},
    {"font-style", [](const TextDeclaration& d) { d.set(d.out.style.font.slant, parse_font_slant(d.value)); },
     copy_font<&text::FontQuery::slant>},
    {"font-variation-settings",
     [](const TextDeclaration& d) { d.set(d.out.style.font.variations, parse_font_settings(d.value)); },
     copy_font<&text::FontQuery::variations>},
    {"font-size-adjust", [](const TextDeclaration& d) { d.out.x_height_in_ems = parse_number(d.value); },
     copy_text<&TextStyle::x_height_in_ems>},
    {"font-kerning",
     [](const TextDeclaration& d) {
       d.out.features[0].assign(d.is("none") ? 1 : 0, {text::tag("kern"), 0});
     },
     copy_features<0>},
    {"font-variant-ligatures", read_variant<1>, copy_features<1>},
    {"font-variant", read_caps, copy_caps},
    {"font-variant-caps", read_caps, copy_caps},
    {"font-variant-numeric", read_variant<3>, copy_features<3>},
    {"font-variant-position", read_variant<4>, copy_features<4>},
    {"font-feature-settings",
     [](const TextDeclaration& d) { d.set(d.out.features[5], parse_font_settings(d.value)); },
     copy_features<5>},
    {"letter-spacing", [](const TextDeclaration& d) { d.set(d.out.style.letter_spacing, d.length()); },
     copy_spacing<&text::Style::letter_spacing>},
    {"word-spacing", [](const TextDeclaration& d) { d.set(d.out.style.word_spacing, d.length()); },
     copy_spacing<&text::Style::word_spacing>},
    {"text-anchor",
     [](const TextDeclaration& d) {
       d.choose(d.out.anchor,
                {{"start", TextAnchor::start}, {"middle", TextAnchor::middle}, {"end", TextAnchor::end}});
     },
     copy_text<&TextStyle::anchor>},
    {"dominant-baseline", [](const TextDeclaration& d) { d.set(d.out.baseline, parse_baseline(d.value)); },
     copy_text<&TextStyle::baseline>},
    {"direction",
     [](const TextDeclaration& d) {
       d.choose(d.out.direction,
                {{"ltr", text::Direction::left_to_right}, {"rtl", text::Direction::right_to_left}});
     },
     copy_text<&TextStyle::direction>},
    {"writing-mode",
     [](const TextDeclaration& d) {
       using enum WritingMode;
       d.choose(d.out.writing_mode, {{"horizontal-tb", horizontal},
                                     {"lr", horizontal},
                                     {"lr-tb", horizontal},
                                     {"rl", horizontal},
                                     {"rl-tb", horizontal},
                                     {"tb", vertical},
                                     {"tb-rl", vertical},
                                     {"vertical-rl", vertical},
                                     {"vertical-lr", vertical}});
     },
     copy_text<&TextStyle::writing_mode>},
    {"text-orientation",
     [](const TextDeclaration& d) {
       using enum text::Orientation;
       d.choose(d.out.vertical_orientation, {{"mixed", mixed}, {"upright", upright}, {"sideways", sideways}});
     },
     copy_text<&TextStyle::vertical_orientation>},
    {"white-space", read_white_space, copy_text<&TextStyle::spaces, &TextStyle::wraps>},
    {"white-space-collapse",
     [](const TextDeclaration& d) {
       using enum Spaces;
       d.choose(d.out.spaces, {{"collapse", collapse},
                               {"preserve", keep},
                               {"break-spaces", keep_in_line},
                               {"preserve-breaks", keep_breaks}});
     },
     copy_text<&TextStyle::spaces>},
    {"text-wrap", [](const TextDeclaration& d) { d.out.wraps = !d.is("nowrap"); },
     copy_text<&TextStyle::wraps>},
    {"text-wrap-mode", [](const TextDeclaration& d) { d.out.wraps = !d.is("nowrap"); },
     copy_text<&TextStyle::wraps>},
    {"overflow-wrap", read_word_breaking, copy_text<&TextStyle::breaks_words>},
    {"word-wrap", read_word_breaking, copy_text<&TextStyle::breaks_words>},
    {"word-break",
     [](const TextDeclaration& d) {
       if (!d.is("normal")) read_word_breaking(d);
     },
     copy_text<>},
    {"text-transform",
     [](const TextDeclaration& d) {
       using enum LetterCase;
       d.choose(
           d.out.letter_case,
           {{"none", as_written}, {"uppercase", upper}, {"lowercase", lower}, {"capitalize", capitalized}});
     },
     copy_text<&TextStyle::letter_case>},
    {"text-align",
     [](const TextDeclaration& d) {
       using enum TextAlign;
       d.choose(d.out.align, {{"start", start},
                              {"end", end},
                              {"left", left},
                              {"center", center},
                              {"-webkit-center", center},
                              {"right", right},
                              {"justify", justify}});
     },
     copy_text<&TextStyle::align>},
    {"list-style", read_list_style, copy_text<&TextStyle::list_marker, &TextStyle::has_marker_inside>},
    {"list-style-type", [](const TextDeclaration& d) { d.out.list_marker = list_marker_named(d.value); },
     copy_text<&TextStyle::list_marker>},
    {"list-style-position", [](const TextDeclaration& d) { d.out.has_marker_inside = d.is("inside"); },
     copy_text<&TextStyle::has_marker_inside>},
    {"line-height", read_line_height, copy_text<&TextStyle::line_height>},
};

}  // namespace

void TextStyle::apply(const RawStyle& declared, LengthContext lengths) {
  lengths.font_size = declared.font_size;
  lengths.viewport = {declared.font_size, declared.font_size};
  std::optional<TextStyle> inherited;
  for (const auto& [name, value] : declared.declarations) {
    const auto property = std::ranges::find(kTextProperties, name, &TextProperty::name);
    if (property == std::end(kTextProperties)) continue;
    if (!inherited) inherited = *this;
    const TextDeclaration declaration{*this, *inherited, value.substr(0, kLongestTextValue), lengths};
    if (declaration.is("inherit") || declaration.is("unset") || declaration.is("revert")) {
      property->copy(*this, *inherited);
    } else if (declaration.is("initial")) {
      property->copy(*this, {});
    } else {
      property->read(declaration);
    }
  }
  // A line that an outer element asks for cannot be taken away.
  std::ranges::transform(decorations, declared_decorations(declared.declarations), decorations.begin(),
                         std::logical_or());
}

std::optional<Baseline> parse_baseline(std::string_view value) {
  using enum Baseline;
  constexpr std::pair<std::string_view, Baseline> kBaselines[] = {{"auto", automatic},
                                                                  {"alphabetic", alphabetic},
                                                                  {"before-edge", top},
                                                                  {"text-before-edge", top},
                                                                  {"text-top", top},
                                                                  {"hanging", hanging},
                                                                  {"mathematical", mathematical},
                                                                  {"central", central},
                                                                  {"middle", middle},
                                                                  {"after-edge", bottom},
                                                                  {"text-after-edge", bottom},
                                                                  {"text-bottom", bottom},
                                                                  {"ideographic", bottom}};
  return find_keyword(kBaselines, value);
}

PerDecoration<bool> declared_decorations(std::span<const RawProperty> declarations) {
  constexpr PerDecoration<std::string_view> kLines{"underline", "overline", "line-through"};
  PerDecoration<bool> lines{};
  for (const auto& [name, value] : declarations) {
    if (name != "text-decoration" && name != "text-decoration-line") continue;
    lines = {};
    for (const std::string_view word : words_of(value)) {
      for (std::size_t i = 0; i < lines.size(); ++i) {
        lines[i] = lines[i] || equals_ignoring_case(word, kLines[i]);
      }
    }
  }
  return lines;
}

std::string_view declared_value(const Node& node, std::string_view name) {
  for (const RawStyle* raw = node.owns_raw ? node.raw.get() : nullptr; raw != nullptr;
       raw = raw->outer.get()) {
    std::string_view value;
    for (const RawProperty& property : raw->declarations) {
      if (property.name == name) value = property.value;
    }
    if (!equals_ignoring_case(value, "inherit")) return value;
  }
  return {};
}

const TextStyle& InheritedStyles::at(const std::shared_ptr<const RawStyle>& raw,
                                     const LengthContext& lengths) {
  if (!raw) {
    chain_.clear();
    return initial_;
  }
  const auto known = std::ranges::find_if(chain_, [&](const auto& link) { return link.first == raw; });
  if (known != chain_.end()) {
    chain_.erase(known + 1, chain_.end());
  } else {
    TextStyle style = at(raw->outer, lengths);
    style.apply(*raw, lengths);
    chain_.emplace_back(raw, std::move(style));
  }
  return chain_.back().second;
}

}  // namespace pathflat::svg
