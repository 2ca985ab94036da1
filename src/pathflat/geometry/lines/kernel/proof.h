#pragma once

#include <cstdint>

#include "pathflat/geometry/lines/kernel/knots.h"

namespace pathflat::kernel {

/// A chord is proven if height <= limit and overshoot <= 0. Both are scaled to need no division.
struct Bound {
  double height;
  double limit;
  double overshoot;

  [[nodiscard]] bool holds() const { return std::max(height - limit, overshoot) <= 0; }
};

// With s in [-1, 1] along the piece, the curve is off its chord D by -(1 - s^2) (E + F s) / 4. Across the
// chord that peaks at (2 e + R)^2 / (18 (e + R) |D|), where e = |E x D|, f = F x D and R = sqrt(e^2 + 3 f^2).
// Along it, the curve stays between the ends if its control points do, which lie at (D - E + F) / 3 from the
// start and (D + E + F) / 3 from the end. They get 1% of the tolerance, and the height the rest.
inline Bound bound_chord(const Polynomial& curve, double t0, double t1) {
  constexpr double kOvershoot = 0.01;
  constexpr double kNotZero = 1e-30;  // so that a chord of no length fails
  const double step = t1 - t0;
  const double middle = (t0 + t1) / 2;
  const Vector bend = curve.c2 + 3 * middle * curve.c3;
  const Vector even = step * step * bend;
  const Vector odd = step * step * step / 2 * curve.c3;
  const Vector chord = step * (curve.c1 + middle * (curve.c2 + bend)) + 0.5 * odd;
  const double span = dot(chord, chord);
  const double e = std::abs(cross(even, chord)) + kNotZero;
  const double root = std::sqrt(e * e + 3 * square(cross(odd, chord)));
  const double lean = std::abs(dot(even, chord));
  const double skew = dot(odd, chord);
  const double outside = std::max(lean - skew - span, lean + skew - 2 * span);
  return {square(square(2 * e + root)), square(18) * (1 - square(kOvershoot)) * square(e + root) * span,
          outside * std::abs(outside) - square(3 * kOvershoot) * span};
}

inline bool are_proven(const Polynomial& curve, Knots& knots) {
  const double* t = knots.data();
  std::int64_t failures = 0;
  for (std::int64_t first = 0; first < knots.count; first += kLanes) {
    for (std::int64_t i = first; i < first + kLanes; ++i) {
      failures += static_cast<std::int64_t>(!bound_chord(curve, t[i], t[i + 1]).holds()) &
                  static_cast<std::int64_t>(i < knots.count);
    }
  }
  return failures == 0;
}

}  // namespace pathflat::kernel
