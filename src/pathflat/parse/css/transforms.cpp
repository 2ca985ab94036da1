#include <array>

#include "pathflat/parse/css/calc.h"
#include "pathflat/parse/css/values.h"

namespace pathflat {
namespace {

/// The arguments of one transform function. Reading one in a unit that it cannot have marks them invalid.
class Arguments {
 public:
  Arguments(Scanner& scanner, const LengthContext& context) : context_(context) {
    for (valid_ = scanner.take('('); valid_ && !scanner.take(')'); scanner.skip_separator()) {
      valid_ = count_ < values_.size();
      if (valid_) values_[count_++] = take_argument(scanner);
    }
  }

  [[nodiscard]] bool valid() const { return valid_; }
  [[nodiscard]] std::size_t count() const { return count_; }

  // An argument that was not given is zero.
  double factor(std::size_t i) {
    if (is_calculated(i)) return calculate(i, &css::Amount::is_number, {});
    valid_ = valid_ && (values_[i].unit.empty() || values_[i].unit == "%");
    return values_[i].unit.empty() ? values_[i].value : values_[i].value / 100;
  }
  double degrees(std::size_t i) {
    if (is_calculated(i)) return calculate(i, &css::Amount::serves_as_angle, {});
    const auto angle = to_angle_degrees(values_[i]);
    valid_ = valid_ && angle;
    return angle.value_or(0);
  }
  double length(std::size_t i, Axis axis) {
    if (is_calculated(i)) return calculate(i, &css::Amount::serves_as_length, axis);
    const auto found = to_length(values_[i]);
    valid_ = valid_ && found;
    return context_.resolve(found.value_or(CssLength{}), axis);
  }

 private:
  /// A math function is held in place of the unit.
  Quantity take_argument(Scanner& scanner) {
    if (const auto quantity = take_quantity(scanner)) return *quantity;
    css::Tokenizer tokens(scanner.rest());
    const css::Token function = tokens.next();
    valid_ = function.kind == css::Token::Kind::function;
    scanner = Scanner(tokens.rest());
    return {0, function.text};
  }
  [[nodiscard]] bool is_calculated(std::size_t i) const { return values_[i].unit.ends_with(')'); }
  double calculate(std::size_t i, bool (css::Amount::*has_type)() const, std::optional<Axis> axis) {
    const auto amount = css::calculate(values_[i].unit, {context_, axis});
    valid_ = valid_ && amount && ((*amount).*has_type)();
    return valid_ ? amount->value : 0;
  }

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

std::optional<Affine> parse_single_transform(std::string_view name, std::string_view text,
                                             const LengthContext& context) {
  std::vector<css::Token> words = css::words_of(text);
  if (name == "rotate") {
    std::erase_if(words, [](const css::Token& word) { return word.is_ident("z"); });
    if (words.size() != 1) return std::nullopt;
  }
  std::string function(name);
  function += words.size() == 3 ? "3d(" : "(";
  for (const css::Token& word : words) (function += word.text) += ' ';
  return parse_transform(function + ')', context);
}

}  // namespace pathflat
