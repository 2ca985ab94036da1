#include "pathflat/emit/minify/values.h"

#include "pathflat/emit/escape.h"
#include "pathflat/emit/minify/short_number.h"
#include "pathflat/emit/numbers.h"

namespace pathflat {
namespace {

/// The colours of CSS whose names are shorter than their digits.
constexpr std::pair<std::string_view, std::string_view> kShortColorNames[] = {
    {"#f0ffff", "azure"},  {"#f5f5dc", "beige"},  {"#ffe4c4", "bisque"}, {"#a52a2a", "brown"},
    {"#ff7f50", "coral"},  {"#ffd700", "gold"},   {"#808080", "gray"},   {"#008000", "green"},
    {"#4b0082", "indigo"}, {"#fffff0", "ivory"},  {"#f0e68c", "khaki"},  {"#faf0e6", "linen"},
    {"#800000", "maroon"}, {"#000080", "navy"},   {"#808000", "olive"},  {"#ffa500", "orange"},
    {"#da70d6", "orchid"}, {"#cd853f", "peru"},   {"#ffc0cb", "pink"},   {"#dda0dd", "plum"},
    {"#800080", "purple"}, {"#ff0000", "red"},    {"#fa8072", "salmon"}, {"#a0522d", "sienna"},
    {"#c0c0c0", "silver"}, {"#fffafa", "snow"},   {"#d2b48c", "tan"},    {"#008080", "teal"},
    {"#ff6347", "tomato"}, {"#ee82ee", "violet"}, {"#f5deb3", "wheat"}};

}  // namespace

std::string short_value(double value, double allowed) {
  return std::string(
      ShortNumber(with_fewest_digits(value, allowed, Rounding(Rounding::kMostDecimals))).text());
}

std::string short_opacity(double opacity) { return short_value(opacity, 0.5 / 255); }

std::string short_color(Color color, std::string_view css) {
  if (!css.empty()) {
    TextBuffer text;
    return (text << XmlText{css}).take();
  }
  std::string hex = hex_of(color);
  for (const auto& [digits, name] : kShortColorNames) {
    if (digits == hex) return std::string(name);
  }
  if (hex[1] == hex[2] && hex[3] == hex[4] && hex[5] == hex[6]) return {'#', hex[1], hex[3], hex[5]};
  return hex;
}

std::string short_transform(const Affine& m, double linear_allowed, double shift_allowed) {
  const auto linear = [&](double value) { return short_value(value, linear_allowed); };
  const std::string shift = short_value(m.e, shift_allowed) + ' ' + short_value(m.f, shift_allowed);
  const std::string skew = linear(m.b) + ' ' + linear(m.c);
  const std::string a = linear(m.a);
  const std::string d = linear(m.d);
  if (skew == "0 0" && shift == "0 0") return "scale(" + (a == d ? a : a + ' ' + d) + ')';
  if (skew == "0 0" && a == "1" && d == "1") return "translate(" + shift + ')';
  return "matrix(" + a + ' ' + skew + ' ' + d + ' ' + shift + ')';
}

}  // namespace pathflat
