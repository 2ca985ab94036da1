#include "pathflat/parse/css_values.h"

#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {
namespace {

/// The arguments of one transform function. Reading one in a unit that it cannot have marks them invalid.
class Arguments {
 public:
  Arguments(Scanner& scanner, const LengthContext& context) : context_(context) {
    for (valid_ = scanner.take('('); valid_ && !scanner.take(')'); scanner.skip_separator()) {
      const auto value = take_quantity(scanner);
      valid_ = value && count_ < values_.size();
      if (valid_) values_[count_++] = *value;
    }
  }

  [[nodiscard]] bool valid() const { return valid_; }
  [[nodiscard]] std::size_t count() const { return count_; }

  // An argument that was not given is zero.
  double factor(std::size_t i) {
    valid_ = valid_ && (values_[i].unit.empty() || values_[i].unit == "%");
    return values_[i].unit.empty() ? values_[i].value : values_[i].value / 100;
  }
  double degrees(std::size_t i) {
    const auto angle = to_angle_degrees(values_[i]);
    valid_ = valid_ && angle;
    return angle.value_or(0);
  }
  double length(std::size_t i, Axis axis) {
    const auto found = to_length(values_[i]);
    valid_ = valid_ && found;
    return context_.resolve(found.value_or(CssLength{}), axis);
  }

 private:
  const LengthContext& context_;
  std::array<Quantity, 6> values_{};
  std::size_t count_ = 0;
  bool valid_ = false;
};

std::optional<Affine> transform_function(std::string_view name, Arguments& in) {
  const auto is = [&](std::string_view candidate, std::size_t least, std::size_t most) {
    return in.count() >= least && in.count() <= most && equals_ignoring_case(name, candidate);
  };
  if (is("matrix", 6, 6)) {
    return Affine{in.factor(0), in.factor(1), in.factor(2), in.factor(3), in.factor(4), in.factor(5)};
  }
  if (is("translate", 1, 2) || is("translateX", 1, 1) || is("translate3d", 3, 3)) {
    return Affine::translate({in.length(0, Axis::x), in.length(1, Axis::y)});
  }
  if (is("translateY", 1, 1)) return Affine::translate({0, in.length(0, Axis::y)});
  if (is("translateZ", 1, 1)) return Affine{};
  if (is("scale", 1, 2) || is("scale3d", 3, 3)) {
    return Affine::scale(in.factor(0), in.factor(in.count() > 1 ? 1 : 0));
  }
  if (is("scaleX", 1, 1)) return Affine::scale(in.factor(0), 1);
  if (is("scaleY", 1, 1)) return Affine::scale(1, in.factor(0));
  if (is("rotate", 1, 1) || is("rotate", 3, 3) || is("rotateZ", 1, 1)) {
    return Affine::rotate_degrees(in.degrees(0)).about({in.length(1, Axis::x), in.length(2, Axis::y)});
  }
  if (is("skew", 1, 2) || is("skewX", 1, 1)) return Affine::skew_degrees(in.degrees(0), in.degrees(1));
  if (is("skewY", 1, 1)) return Affine::skew_degrees(0, in.degrees(0));
  return std::nullopt;
}

}  // namespace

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
  constexpr std::pair<std::string_view, LengthUnit> kUnits[] = {
      {"", px},     {"px", px}, {"%", percent}, {"pt", pt},     {"pc", pc},    {"mm", mm},
      {"cm", cm},   {"in", in}, {"q", q},       {"em", em},     {"ex", ex},    {"ch", ex},
      {"rem", rem}, {"vw", vw}, {"vh", vh},     {"vmin", vmin}, {"vmax", vmax}};
  const auto unit = find_keyword(kUnits, quantity.unit);
  if (!unit) return std::nullopt;
  return CssLength{quantity.value, *unit};
}

std::optional<CssLength> parse_length(std::string_view text) {
  Scanner scanner(text);
  const auto quantity = take_quantity(scanner);
  scanner.skip_spaces();
  return quantity && scanner.done() ? to_length(*quantity) : std::nullopt;
}

double LengthContext::resolve(CssLength length, Axis axis) const {
  const double value = length.value;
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
  std::vector<std::string_view> words = split(text, " \t\r\n");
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
  text = trim(text);
  const auto number = parse_number(text.ends_with('%') ? text.substr(0, text.size() - 1) : text);
  if (!number) return std::nullopt;
  return std::clamp(*number / (text.ends_with('%') ? 100 : 1), 0.0, 1.0);
}

std::optional<Affine> parse_transform(std::string_view text, const LengthContext& context) {
  Affine total;
  if (equals_ignoring_case(trim(text), "none")) return total;
  for (Scanner scanner(text); !scanner.done(); scanner.skip_separator()) {
    const std::string_view name = scanner.take_word();
    scanner.skip_spaces();
    Arguments arguments(scanner, context);
    const auto step = transform_function(name, arguments);
    if (!step || !arguments.valid()) return std::nullopt;
    total = total * *step;
  }
  return total;
}

}  // namespace pathflat
