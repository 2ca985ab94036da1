#pragma once

#include "pathflat/geometry/lines/kernel/knots.h"

// With s in [-1, 1] along a piece, the curve is off its chord D by -(1 - s^2) (E + F s) / 4. Across the chord
// that peaks at (2 e + R)^2 / (18 (e + R) |D|), where e = |E x D|, f = F x D and R = sqrt(e^2 + 3 f^2). Along
// it, the curve stays between the ends if its control points do, which lie at (D - E + F) / 3 from the start
// and (D + E + F) / 3 from the end. They get 1% of the tolerance, and the height the rest.
namespace pathflat::kernel {

constexpr double kOvershoot = 0.01;

/// Whether one chord does for the whole curve.
inline bool is_flat(const Polynomial& curve) {
  constexpr double kNotZero = 1e-30;  // so that a chord of no length fails
  const Vector even = curve.c2 + 1.5 * curve.c3;
  const Vector odd = 0.5 * curve.c3;
  const Vector chord = curve.c1 + curve.c2 + curve.c3;
  const double span = dot(chord, chord);
  const double e = std::abs(cross(even, chord)) + kNotZero;
  const double root = std::sqrt(e * e + 3 * square(cross(odd, chord)));
  const double lean = std::abs(dot(even, chord));
  const double skew = dot(odd, chord);
  const double outside = std::max(lean - skew - span, lean + skew - 2 * span);
  const double limit = square(18) * (1 - square(kOvershoot)) * square(e + root) * span;
  return std::max(square(square(2 * e + root)) - limit,
                  outside * std::abs(outside) - square(3 * kOvershoot) * span) <= 0;
}

/// The square of a chord's error, in tolerances, is at most height / limit. The limit is 0 if nothing is
/// proven.
struct Bound {
  float height;
  float limit;
};

// The same in floats, for a piece of length h about m. With the velocity v, its coefficient v2 of t^2, and
// the turn T = v x v', all at m:
//
//     D = h d,  d = v + h^2 v2 / 12      E = h^2 v' / 2      e = h^3 / 2 |T - h^2 T2 / 12|
//                                        F = h^3 v2 / 6      f = h^3 / 2 h T' / 6
//
// T's coefficients come from doubles, so nothing cancels for a flat curve. Every rounding is counted against
// the chord. In units u = 2^-24, and with V = speed_size, d is off by at most 9 u V. The brackets in e and f
// are off by 9 u and 3 u of turn_size, which 16 u more in e outweighs, and by 2^-50 V^2 from the doubles. The
// test along the chord is off by at most 16 u V (1.2 h V + 7 |d|). The other steps only multiply, and add
// like signs. An overflow makes the height infinite, unless the limit is the larger.
inline Bound bound_chord(const Motion& motion, float t0, float t1) {
  constexpr auto kScale = static_cast<float>(square(36) * (1 - square(kOvershoot)) * (1 - 1e-5));
  const float size = motion.speed_size;
  const float speed_noise = 0x1p-19F * size;  // twice 16 u V
  const float turn_noise = 0x1p-19F * motion.turn_size + 0x1p-48F * size * size + 1e-6F;

  const float h = std::abs(t1 - t0);
  const float twice_middle = t0 + t1;
  const float middle = 0.5F * twice_middle;
  const float twelfth = h * h * (1.0F / 12);
  const float dx = quadratic_at(motion.x, middle) + twelfth * motion.x[2];
  const float dy = quadratic_at(motion.y, middle) + twelfth * motion.y[2];
  const float span = dx * dx + dy * dy;
  const float speed = std::abs(dx) + std::abs(dy);
  const float least_span = span - speed_noise * speed;

  const float lean = 0.5F * h *
                     std::abs((motion.x[1] + twice_middle * motion.x[2]) * dx +
                              (motion.y[1] + twice_middle * motion.y[2]) * dy);
  const float skew = 2 * twelfth * (motion.x[2] * dx + motion.y[2] * dy);
  const float outside = lean - span + std::max(-skew, skew - span) + speed_noise * (h * size + 4 * speed);
  // Where least_span is positive, the true |d| is over a third of `speed`.
  const bool stays_between = h * outside <= static_cast<float>(kOvershoot) * speed;
  const float proven_span = std::max(stays_between ? least_span : 0.0F, 0.0F);

  const float e = std::abs(quadratic_at(motion.turn, middle) - twelfth * motion.turn[2]) + turn_noise;
  const float slope = motion.turn[1] + twice_middle * motion.turn[2];
  const float root = std::sqrt(e * e + twelfth * slope * slope);
  const float top = h * (2 * e + root) * (h * (2 * e + root));
  return {top * top, kScale * proven_span * ((e + root) * (e + root))};
}

/// What the proof has found for each chord.
template <int Lanes>
struct Bounds {
  alignas(64) int failures[std::size_t{Lanes}];  ///< So far, in each lane.
  alignas(64) float heights[kRoom];
  float limits[kRoom];

  void clear() { std::fill_n(failures, Lanes, 0); }
  [[nodiscard]] bool hold() const {
    int all = 0;
#pragma GCC unroll 1
    for (const int lane : failures) all |= lane;
    return all == 0;
  }
};

/// Bounds a block of chords from `first` on.
template <int Lanes>
inline void prove_chords(const Motion motion, const float* knots, int first, int count,
                         Bounds<Lanes>& bounds) {
  const float* t = knots + first;
  const int left = count - first;
  float heights[std::size_t{Lanes}];
  float limits[std::size_t{Lanes}];
#pragma GCC unroll 1
  for (int i = 0; i < Lanes; ++i) {
    const Bound bound = bound_chord(motion, t[i], t[i + 1]);
    heights[i] = bound.height;
    limits[i] = bound.limit;
  }
#pragma GCC unroll 1
  for (int i = 0; i < Lanes; ++i) bounds.failures[i] |= heights[i] < limits[i] ? 0 : (i - left) >> 31;
  std::copy_n(heights, Lanes, bounds.heights + first);
  std::copy_n(limits, Lanes, bounds.limits + first);
}

}  // namespace pathflat::kernel
