#pragma once

#include <span>

#include "pathflat/parse/css/tokenizer.h"
#include "pathflat/parse/css/values.h"

// Math functions: https://www.w3.org/TR/css-values-4/#math
namespace pathflat::css {

/// A value in user units and degrees, with the power of each in its type.
struct Amount {
  double value = 0;
  int lengths = 0;
  int angles = 0;

  [[nodiscard]] bool is_number() const { return lengths == 0 && angles == 0; }
  // SVG lets a bare number stand for these.
  [[nodiscard]] bool serves_as_length() const { return angles == 0 && (lengths == 0 || lengths == 1); }
  [[nodiscard]] bool serves_as_angle() const { return lengths == 0 && (angles == 0 || angles == 1); }
};

/// What the terms of a calculation stand for.
struct Terms {
  LengthContext lengths{};
  /// Percentages are lengths along this axis. Without one, they are shares of `whole`.
  std::optional<Axis> axis{};
  double whole = 1;
  std::span<const std::pair<std::string_view, double>> names{};
};

/// The finite value of a numeric token, a name, or a math function such as calc(), min(), max() or clamp().
std::optional<Amount> calculate(const Token& token, const Terms& terms);
/// The same for a text that is one such token.
std::optional<Amount> calculate(std::string_view text, const Terms& terms);

}  // namespace pathflat::css
