#include "pathflat/parse/css/color/functions.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/parse/css/calc.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/css/color/spaces.h"
#include "pathflat/parse/css/limits.h"

namespace pathflat::css {
namespace {

/// A channel or an alpha that is missing, as `none` writes it, is NaN.
struct SpacedColor {
  ColorSpace space = ColorSpace::srgb;
  Channels channels{};
  double alpha = 1;

  static SpacedColor of(Color color) {
    return {ColorSpace::srgb, {color.red / 255.0, color.green / 255.0, color.blue / 255.0}, color.alpha};
  }

  [[nodiscard]] SpacedColor filled() const {
    const auto fill = [](double value) { return std::isnan(value) ? 0 : value; };
    return {space, {fill(channels[0]), fill(channels[1]), fill(channels[2])}, fill(alpha)};
  }
  [[nodiscard]] SpacedColor in(ColorSpace other) const {
    return other == space ? *this : SpacedColor{other, convert_color(filled().channels, space, other), alpha};
  }
};

/// How a function writes the channels of its space.
struct Notation {
  ColorSpace space;
  std::string_view names;  ///< A letter each, for relative colours.
  Channels wholes;         ///< What 100% is.
  double scale = 1;        ///< How many times larger the written numbers are than the space's own.
};

std::optional<Notation> notation_of(std::string_view function) {
  constexpr Notation kRgb{ColorSpace::srgb, "rgb", {255, 255, 255}, 255};
  constexpr Notation kHsl{ColorSpace::hsl, "hsl", {0, 100, 100}};
  return find_keyword<Notation>({{"rgb", kRgb},
                                 {"rgba", kRgb},
                                 {"hsl", kHsl},
                                 {"hsla", kHsl},
                                 {"hwb", {ColorSpace::hwb, "hwb", {0, 100, 100}}},
                                 {"lab", {ColorSpace::lab, "lab", {100, 125, 125}}},
                                 {"lch", {ColorSpace::lch, "lch", {100, 150, 0}}},
                                 {"oklab", {ColorSpace::oklab, "lab", {1, 0.4, 0.4}}},
                                 {"oklch", {ColorSpace::oklch, "lch", {1, 0.4, 0}}}},
                                function);
}

std::optional<Notation> predefined_notation(const Token& name) {
  const auto space = color_space_named(name.text);
  if (!space || *space >= ColorSpace::lab) return std::nullopt;
  return Notation{*space, *space >= ColorSpace::xyz_d65 ? "xyz" : "rgb", {1, 1, 1}};
}

/// The three channels, and the alpha if there is one. Empty if they are not parted as they should be.
std::vector<Token> channel_tokens(std::string_view text, const Notation& notation) {
  std::vector<Token> words = words_of(text);
  if (words.size() == 3 || (words.size() == 5 && words[3].is('/'))) {
    if (words.size() == 5) words.erase(words.begin() + 3);
    return words;
  }
  const std::size_t commas = std::erase_if(words, [](const Token& word) { return word.is(','); });
  if (commas + 1 != words.size() || commas < 2 || commas > 3) return {};
  // With commas, rgb() takes numbers or percentages, but not both.
  const auto count = [&](std::string_view unit) {
    return std::count_if(words.begin(), words.begin() + 3, [unit](const Token& word) {
      return word.kind == Token::Kind::numeric && word.name == unit;
    });
  };
  const bool is_mixed = count("%") > 0 && count("") > 0;
  return notation.space == ColorSpace::hsl || (notation.scale != 1 && !is_mixed) ? words
                                                                                 : std::vector<Token>();
}

void clamp_to_notation(Channels& c, const Notation& notation) {
  const auto limit = [](double& value, double most) { value = std::clamp(value, 0.0, most); };
  const auto hue = hue_channel(notation.space);
  for (std::size_t i = 0; i < 3; ++i) {
    const bool is_lightness = notation.names[i] == 'l';
    if (notation.scale != 1 || is_lightness || (hue == 0 && i > 0)) limit(c[i], notation.wholes[i]);
    if (notation.names[i] == 'c') limit(c[i], std::numeric_limits<double>::max());
    if (i == hue) c[i] = wrap(c[i], 360);
  }
}

/// Moves two hues so that the way between them is the one asked for. Returns false for an unknown way.
bool arrange_hues(std::string_view way, double& from, double& to) {
  const double ahead = wrap(to - from, 360);
  const bool is_half_turn_back = ahead == 180 && to < from;
  const double shorter = ahead > 180 || is_half_turn_back ? ahead - 360 : ahead;
  const auto turn = find_keyword<double>({{"shorter", shorter},
                                          {"longer", shorter > 0 ? shorter - 360 : shorter + 360},
                                          {"increasing", ahead},
                                          {"decreasing", ahead > 0 ? ahead - 360 : 0}},
                                         way);
  to = from + turn.value_or(0);
  return turn.has_value();
}

/// With premultiplied alpha. What one colour misses, it takes from the other.
std::optional<SpacedColor> interpolate_colors(SpacedColor a, SpacedColor b, double share_of_b,
                                              std::string_view way) {
  const auto complete = [](double& first, double& second) {
    if (std::isnan(first)) first = second;
    if (std::isnan(second)) second = first;
  };
  for (std::size_t i = 0; i < 3; ++i) complete(a.channels[i], b.channels[i]);
  complete(a.alpha, b.alpha);
  a = a.filled();
  b = b.filled();
  const auto hue = hue_channel(a.space);
  if (hue && !arrange_hues(way, a.channels[*hue], b.channels[*hue])) return std::nullopt;
  SpacedColor mixed{a.space, {}, std::lerp(a.alpha, b.alpha, share_of_b)};
  const double weight_of_b = mixed.alpha > 0 ? share_of_b * b.alpha / mixed.alpha : share_of_b;
  for (std::size_t i = 0; i < 3; ++i) {
    mixed.channels[i] = std::lerp(a.channels[i], b.channels[i], i == hue ? share_of_b : weight_of_b);
  }
  return mixed;
}

class ColorFunctionParser {
 public:
  explicit ColorFunctionParser(Color current) : current_(current) {}

  [[nodiscard]] std::optional<SpacedColor> whole(std::string_view text, int depth) const {
    const std::vector<Token> words = words_of(text);
    return words.size() == 1 ? color(words[0], depth) : std::nullopt;
  }

 private:
  struct Ingredient {
    SpacedColor color;
    std::optional<double> share{};
  };

  [[nodiscard]] std::optional<SpacedColor> color(const Token& token, int depth) const {
    if (token.kind != Token::Kind::function) {
      if (token.text.find('(') != std::string_view::npos) return std::nullopt;
      const auto plain = token.is_ident("currentcolor") ? current_ : parse_css_color(token.text);
      return plain ? std::optional(SpacedColor::of(*plain)) : std::nullopt;
    }
    if (depth == kDeepestNesting) return std::nullopt;
    if (token.is_function("color-mix")) return mix(split_at_commas(token.inside), depth + 1);
    if (!token.is_function("light-dark")) return from_channels(token, depth + 1);
    const auto schemes = split_at_commas(token.inside);
    return schemes.size() == 2 ? whole(schemes[0], depth + 1) : std::nullopt;
  }

  [[nodiscard]] std::optional<SpacedColor> from_channels(const Token& function, int depth) const {
    Tokenizer tokens(function.inside);
    std::optional<SpacedColor> origin;
    if (tokens.peek_word().is_ident("from")) {
      tokens.next_word();
      origin = color(tokens.next_word(), depth);
      if (!origin) return std::nullopt;
    }
    const auto notation =
        function.is_function("color") ? predefined_notation(tokens.next_word()) : notation_of(function.name);
    if (!notation) return std::nullopt;
    std::vector<std::pair<std::string_view, double>> names;
    if (origin) {
      origin = origin->in(notation->space).filled();
      for (std::size_t i = 0; i < 3; ++i) {
        names.emplace_back(notation->names.substr(i, 1), origin->channels[i] * notation->scale);
      }
      names.emplace_back("alpha", origin->alpha);
    }
    const std::vector<Token> words = channel_tokens(tokens.rest(), *notation);
    if (words.empty()) return std::nullopt;
    std::array<double, 4> values{0, 0, 0, origin ? origin->alpha : 1};
    for (std::size_t i = 0; i < words.size(); ++i) {
      const auto amount =
          words[i].is_ident("none")
              ? Amount{std::numeric_limits<double>::quiet_NaN()}
              : calculate(words[i], {.whole = i < 3 ? notation->wholes[i] : 1, .names = names});
      if (!amount || !(i == hue_channel(notation->space) ? amount->serves_as_angle() : amount->is_number())) {
        return std::nullopt;
      }
      values[i] = amount->value;
    }
    SpacedColor result{notation->space, {values[0], values[1], values[2]}, std::clamp(values[3], 0.0, 1.0)};
    clamp_to_notation(result.channels, *notation);
    for (double& channel : result.channels) channel /= notation->scale;
    return result;
  }

  [[nodiscard]] std::optional<Ingredient> ingredient(std::string_view text, int depth) const {
    std::vector<Token> words = words_of(text);
    if (words.empty() || words.size() > 2) return std::nullopt;
    if (words.size() == 2 && calculate(words[0], {})) std::swap(words[0], words[1]);
    const auto found = color(words[0], depth);
    if (!found) return std::nullopt;
    if (words.size() == 1) return Ingredient{*found};
    const auto share = calculate(words[1], {});
    if (!share || !share->is_number() || share->value < 0 || share->value > 1) return std::nullopt;
    return Ingredient{*found, share->value};
  }

  [[nodiscard]] std::optional<SpacedColor> mix(std::vector<std::string_view> parts, int depth) const {
    if (parts.size() == 2) parts.insert(parts.begin(), "in oklab");
    const std::vector<Token> method = words_of(parts[0]);
    const bool names_way = method.size() == 4 && method[3].is_ident("hue");
    if (parts.size() != 3 || (method.size() != 2 && !names_way) || !method[0].is_ident("in")) {
      return std::nullopt;
    }
    const auto space = color_space_named(method[1].text);
    const auto a = ingredient(parts[1], depth);
    const auto b = ingredient(parts[2], depth);
    if (!space || !a || !b) return std::nullopt;
    const double share_of_a = a->share.value_or(1 - b->share.value_or(0.5));
    const double share_of_b = b->share.value_or(1 - share_of_a);
    const double total = share_of_a + share_of_b;
    auto mixed =
        interpolate_colors(a->color.in(*space), b->color.in(*space), total > 0 ? share_of_b / total : 0.5,
                           names_way ? method[2].text : "shorter");
    if (mixed) mixed->alpha *= std::min(total, 1.0);
    return mixed;
  }

  Color current_;
};

}  // namespace

std::optional<Color> parse_color_function(std::string_view text, Color current) {
  const auto found = ColorFunctionParser(current).whole(text, 0);
  if (!found) return std::nullopt;
  const SpacedColor srgb = found->in(ColorSpace::srgb).filled();
  return color_from_shares(srgb.channels, srgb.alpha);
}

}  // namespace pathflat::css
