#pragma once

#include <numbers>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// Rounding to a number of decimals.
class Rounding {
 public:
  /// Powers of ten are exact in a double up to 1e22.
  static constexpr int kMostDecimals = 20;

  constexpr explicit Rounding(int decimals) : decimals_(std::clamp(decimals, 0, kMostDecimals)) {
    for (int i = 0; i < decimals_; ++i) scale_ *= 10;
  }

  /// The fewest decimals that move no point by more than `allowed_error`, or else the most there are.
  static constexpr Rounding within(double allowed_error) {
    Rounding rounding(0);
    while (rounding.error() > allowed_error && rounding.decimals_ < kMostDecimals) {
      ++rounding.decimals_;
      rounding.scale_ *= 10;
    }
    return rounding;
  }

  [[nodiscard]] constexpr int decimals() const { return decimals_; }
  [[nodiscard]] constexpr double scale() const { return scale_; }
  /// The farthest that a point moves.
  [[nodiscard]] constexpr double error() const { return std::numbers::sqrt2 / 2 / scale_; }

  /// From this many last places on, a double has hardly any digits to round away.
  static constexpr double kLargestCount = 0x1p50;

  /// The nearest whole number, for a count below kLargestCount. Unlike nearbyint it needs no library call.
  static constexpr double nearest_whole(double count) {
    constexpr double kShift = 0x1.8p52;  // the sum has no bits after the point
    return count + kShift - kShift;
  }

  double operator()(double value) const {
    const double count = value * scale_;
    return std::abs(count) < kLargestCount ? nearest_whole(count) / scale_ : value;
  }
  Point operator()(Point p) const { return {(*this)(p.x), (*this)(p.y)}; }

 private:
  int decimals_;
  double scale_ = 1;
};

}  // namespace pathflat
