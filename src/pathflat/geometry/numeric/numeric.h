#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>

namespace pathflat {

constexpr double kPi = std::numbers::pi;
constexpr double kTurn = 2 * kPi;
constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

constexpr double to_radians(double degrees) { return degrees * (kPi / 180); }
constexpr double to_degrees(double radians) { return radians * (180 / kPi); }
constexpr double square(double x) { return x * x; }

/// The value modulo `period`, in [0, period).
inline double wrap(double value, double period) {
  const double rest = std::fmod(value, period);
  const double wrapped = rest < 0 ? rest + period : rest;
  return wrapped < period ? wrapped + 0.0 : 0.0;  // adding zero turns -0 into 0
}

/// The least whole number of pieces, at least 1, for a ratio. Saturates, and takes NaN as 1.
inline std::size_t piece_count(double ratio) {
  constexpr double kMost = 1e18;
  return ratio > 1 ? static_cast<std::size_t>(std::ceil(std::min(ratio, kMost))) : 1;
}

constexpr double fraction(std::size_t part, std::size_t whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

/// Up to four curve parameters strictly between 0 and 1, in ascending order.
class Parameters {
 public:
  /// Ignores a value outside (0, 1), and NaN.
  void add(double t) {
    if (!(t > 0 && t < 1) || size_ == values_.size()) return;
    std::size_t at = size_++;
    for (; at > 0 && values_[at - 1] > t; --at) values_[at] = values_[at - 1];
    values_[at] = t;
  }

  /// Adds the roots of a t^2 + b t + c, by the form that has no cancellation and allows a = 0.
  void add_roots(double a, double b, double c) {
    const double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) return;
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    if (a != 0) add(q / a);
    if (q != 0) add(c / q);
  }

  [[nodiscard]] const double* begin() const { return values_.data(); }
  [[nodiscard]] const double* end() const { return values_.data() + size_; }

 private:
  std::array<double, 4> values_{};
  std::size_t size_ = 0;
};

}  // namespace pathflat
