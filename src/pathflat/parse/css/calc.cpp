#include "pathflat/parse/css/calc.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "pathflat/geometry/elementary.h"
#include "pathflat/parse/css/limits.h"

namespace pathflat::css {
namespace {

using MaybeAmount = std::optional<Amount>;

bool have_one_type(const Amount& a, const Amount& b) {
  return a.lengths == b.lengths && a.angles == b.angles;
}

MaybeAmount unary_function(const Token& function, Amount x) {
  const double radians = x.angles == 1 ? x.value * std::numbers::pi / 180 : x.value;
  if (function.kind == Token::Kind::parentheses || function.is_function("calc") ||
      function.is_function("-webkit-calc")) {
    return x;
  }
  if (function.is_function("abs")) return Amount{std::abs(x.value), x.lengths, x.angles};
  if (function.is_function("sqrt") && x.is_number()) return Amount{std::sqrt(x.value)};
  if (function.is_function("sin") && x.serves_as_angle()) return Amount{math::sin(radians)};
  if (function.is_function("cos") && x.serves_as_angle()) return Amount{math::cos(radians)};
  if (function.is_function("tan") && x.serves_as_angle()) return Amount{math::tan(radians)};
  return std::nullopt;
}

class Calculator {
 public:
  explicit Calculator(const Terms& terms) : terms_(terms) {}

  [[nodiscard]] MaybeAmount term(const Token& token, int depth) const {
    if (token.kind == Token::Kind::numeric) return numeric(token);
    if (token.kind == Token::Kind::ident) {
      for (const auto& [name, value] : terms_.names) {
        if (token.is_ident(name)) return Amount{value};
      }
      if (depth > 0 && token.is_ident("pi")) return Amount{std::numbers::pi};
      if (depth > 0 && token.is_ident("e")) return Amount{std::numbers::e};
    }
    const bool nests =
        token.kind == Token::Kind::function || (token.kind == Token::Kind::parentheses && depth > 0);
    return nests && depth < kDeepestNesting ? function(token, depth + 1) : std::nullopt;
  }

 private:
  [[nodiscard]] MaybeAmount numeric(const Token& token) const {
    const Quantity quantity{token.number, token.name};
    if (quantity.unit.empty()) return Amount{quantity.value};
    if (quantity.unit == "%" && !terms_.axis) return Amount{quantity.value * terms_.whole / 100};
    if (const auto length = to_length(quantity)) {
      return Amount{terms_.lengths.resolve(*length, terms_.axis.value_or(Axis::x)), 1};
    }
    const auto degrees = to_angle_degrees(quantity);
    return degrees ? MaybeAmount({*degrees, 0, 1}) : std::nullopt;
  }

  [[nodiscard]] MaybeAmount function(const Token& token, int depth) const {
    std::vector<Amount> in;
    for (const std::string_view part : split_at_commas(token.inside)) {
      const MaybeAmount argument = sum(Tokenizer(part), depth);
      if (!argument || (!in.empty() && !have_one_type(in[0], *argument))) return std::nullopt;
      in.push_back(*argument);
    }
    if (token.is_function("min")) return std::ranges::min(in, {}, &Amount::value);
    if (token.is_function("max")) return std::ranges::max(in, {}, &Amount::value);
    if (token.is_function("clamp") && in.size() == 3) {
      in[0].value = std::max(in[0].value, std::min(in[1].value, in[2].value));
      return in[0];
    }
    if (token.is_function("pow") && in.size() == 2 && in[0].is_number()) {
      return Amount{math::pow(in[0].value, in[1].value)};
    }
    return in.size() == 1 ? unary_function(token, in[0]) : std::nullopt;
  }

  [[nodiscard]] MaybeAmount sum(Tokenizer tokens, int depth) const {
    MaybeAmount total = product(tokens, depth);
    while (const Token sign = tokens.next_word()) {
      const MaybeAmount next = product(tokens, depth);
      if (!total || !next || !have_one_type(*total, *next) || !(sign.is('+') || sign.is('-'))) {
        return std::nullopt;
      }
      total->value += sign.is('+') ? next->value : -next->value;
    }
    return total;
  }

  MaybeAmount product(Tokenizer& tokens, int depth) const {
    MaybeAmount total = term(tokens.next_word(), depth);
    for (;;) {
      tokens.skip_spaces();
      const int power = tokens.take('*') ? 1 : tokens.take('/') ? -1 : 0;
      if (power == 0) return total;
      const MaybeAmount next = term(tokens.next_word(), depth);
      if (!total || !next) return std::nullopt;
      total = {power > 0 ? total->value * next->value : total->value / next->value,
               total->lengths + power * next->lengths, total->angles + power * next->angles};
    }
  }

  const Terms& terms_;
};

}  // namespace

std::optional<Amount> calculate(const Token& token, const Terms& terms) {
  const auto amount = Calculator(terms).term(token, 0);
  return amount && std::isfinite(amount->value) ? amount : std::nullopt;
}

std::optional<Amount> calculate(std::string_view text, const Terms& terms) {
  Tokenizer tokens(text);
  const Token token = tokens.next_word();
  return tokens.next_word() ? std::nullopt : calculate(token, terms);
}

}  // namespace pathflat::css
