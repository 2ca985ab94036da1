#include "pathflat/parse/svg/text/list_style.h"

#include <utility>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::svg {
namespace {

constexpr int kLargestRoman = 3999;

std::string alphabetic_numeral(int number) {
  std::string letters;
  for (; number > 0; number = (number - 1) / 26) {
    letters.insert(letters.begin(), static_cast<char>('A' + (number - 1) % 26));
  }
  return letters;
}

std::string roman_numeral(int number) {
  constexpr std::pair<int, std::string_view> kSigns[] = {
      {1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"},
      {40, "XL"},  {10, "X"},   {9, "IX"},  {5, "V"},    {4, "IV"},  {1, "I"}};
  std::string letters;
  for (const auto& [value, sign] : kSigns) {
    for (; number >= value; number -= value) letters += sign;
  }
  return letters;
}

}  // namespace

ListMarker list_marker_named(std::string_view name) {
  using enum ListMarker;
  constexpr std::pair<std::string_view, ListMarker> kMarkers[] = {{"none", none},
                                                                  {"disc", disc},
                                                                  {"circle", circle},
                                                                  {"square", square},
                                                                  {"decimal", decimal},
                                                                  {"decimal-leading-zero", two_digits},
                                                                  {"lower-alpha", lower_alpha},
                                                                  {"lower-latin", lower_alpha},
                                                                  {"upper-alpha", upper_alpha},
                                                                  {"upper-latin", upper_alpha},
                                                                  {"lower-roman", lower_roman},
                                                                  {"upper-roman", upper_roman}};
  return find_keyword(kMarkers, name).value_or(unsupported);
}

std::string list_marker_text(ListMarker marker, int number) {
  using enum ListMarker;
  if (is_bullet(marker)) return std::string(marker == disc ? "•" : marker == circle ? "◦" : "▪") + "\u2003";
  std::string numeral = fmt::format("{:0{}}", number, marker == two_digits ? 2 : 1);
  if (number > 0 && (marker == lower_alpha || marker == upper_alpha)) numeral = alphabetic_numeral(number);
  if (number > 0 && number <= kLargestRoman && (marker == lower_roman || marker == upper_roman)) {
    numeral = roman_numeral(number);
  }
  return (marker == lower_alpha || marker == lower_roman ? to_lower(numeral) : numeral) + ". ";
}

}  // namespace pathflat::svg
