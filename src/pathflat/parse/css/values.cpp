#include "pathflat/parse/css/values.h"

#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/parse/css/calc.h"

namespace pathflat {

std::optional<Quantity> take_quantity(Scanner& scanner) {
  const auto value = scanner.take_number();
  if (!value) return std::nullopt;
  return Quantity{*value, scanner.take_word()};
}

std::optional<double> to_angle_degrees(const Quantity& angle) {
  constexpr std::pair<std::string_view, double> kDegreesPer[] = {
      {"", 1}, {"deg", 1}, {"grad", 0.9}, {"rad", to_degrees(1)}, {"turn", 360}};
  const auto factor = find_keyword(kDegreesPer, angle.unit);
  if (!factor || !std::isfinite(*factor * angle.value)) return std::nullopt;
  return *factor * angle.value;
}

std::optional<CssLength> to_length(const Quantity& quantity) {
  using enum LengthUnit;
  if (quantity.unit.empty()) return CssLength{quantity.value};
  constexpr std::pair<std::string_view, LengthUnit> kUnits[] = {
      {"px", px}, {"%", percent}, {"pt", pt},     {"pc", pc},    {"mm", mm}, {"cm", cm},
      {"in", in}, {"q", q},       {"em", em},     {"ex", ex},    {"ch", ex}, {"rem", rem},
      {"vw", vw}, {"vh", vh},     {"vmin", vmin}, {"vmax", vmax}};
  const auto unit = find_keyword(kUnits, quantity.unit);
  if (!unit) return std::nullopt;
  return CssLength{quantity.value, *unit};
}

std::optional<CssLength> parse_length(std::string_view text) {
  Scanner scanner(text);
  const auto quantity = take_quantity(scanner);
  scanner.skip_spaces();
  if (quantity) return scanner.done() ? to_length(*quantity) : std::nullopt;
  const auto amount = css::calculate(text, {{{100, 100}}, Axis::x});
  if (!amount || !amount->serves_as_length()) return std::nullopt;
  return CssLength{0, LengthUnit::calculated, text};
}

double LengthContext::resolve(const CssLength& length, Axis axis) const {
  const double value = length.value;
  if (length.unit >= LengthUnit::percent && length.unit <= LengthUnit::vmax) note_viewport_use();
  switch (length.unit) {
    case LengthUnit::px:
      return value;
    case LengthUnit::pt:
      return value * pixels_per(Unit::pt, dpi);
    case LengthUnit::pc:
      return value * pixels_per(Unit::pt, dpi) * 12;
    case LengthUnit::mm:
      return value * pixels_per(Unit::mm, dpi);
    case LengthUnit::cm:
      return value * pixels_per(Unit::cm, dpi);
    case LengthUnit::in:
      return value * dpi;
    case LengthUnit::q:
      return value * pixels_per(Unit::mm, dpi) / 4;
    case LengthUnit::em:
      return value * font_size;
    case LengthUnit::ex:
      return value * font_size / 2;  // what CSS prescribes when there is no font
    case LengthUnit::rem:
      return value * root_font_size;
    case LengthUnit::vw:
      return value * viewport.x / 100;
    case LengthUnit::vh:
      return value * viewport.y / 100;
    case LengthUnit::vmin:
      return value * std::min(viewport.x, viewport.y) / 100;
    case LengthUnit::vmax:
      return value * std::max(viewport.x, viewport.y) / 100;
    case LengthUnit::calculated:
      return css::calculate(length.expression, {*this, axis}).value_or(css::Amount{}).value;
    case LengthUnit::percent:
      break;
  }
  return value *
         (axis == Axis::x   ? viewport.x
          : axis == Axis::y ? viewport.y
                            : std::sqrt(dot(viewport, viewport) / 2)) /
         100;
}

std::optional<Vector> parse_origin(std::string_view text, const LengthContext& box) {
  std::vector<std::string_view> words;
  for (const css::Token& word : css::words_of(text)) words.push_back(word.text);
  if (words.empty() || words.size() > 3) return std::nullopt;
  if (words.size() == 1) words.emplace_back("center");
  if (words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right") {
    std::swap(words[0], words[1]);
  }
  constexpr std::pair<std::string_view, std::string_view> kKeywords[] = {
      {"left", "0"}, {"top", "0"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
  const auto x = parse_length(find_keyword(kKeywords, words[0]).value_or(words[0]));
  const auto y = parse_length(find_keyword(kKeywords, words[1]).value_or(words[1]));
  if (!x || !y) return std::nullopt;
  return Vector{box.resolve(*x, Axis::x), box.resolve(*y, Axis::y)};
}

std::optional<double> parse_share(std::string_view text) {
  if (const auto number = parse_number(text)) return std::clamp(*number, 0.0, 1.0);
  const auto amount = css::calculate(text, {});
  if (!amount || !amount->is_number()) return std::nullopt;
  return std::clamp(amount->value, 0.0, 1.0);
}

}  // namespace pathflat
