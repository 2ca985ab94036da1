#pragma once

#include <array>

#include "pathflat/geometry/lines/kernel/cubic_kernel.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat::kernel {

constexpr int kCells = 16;  ///< The plan's steps, and the floats in the widest vector.
/// The chords that are worked on at once. Most cubics have few, which narrow vectors can make use of.
template <VectorLevel Level>
constexpr int kLanes = Level == VectorLevel::baseline ? 4
                       : Level == VectorLevel::avx2   ? 8
                                                      : kCells;
constexpr int kMostChords = 240;
constexpr int kRoom = kMostChords + 2 * kCells;

/// The curve as c1 t + c2 t^2 + c3 t^3 from its start. The plan and the proof take it in tolerances.
struct Polynomial {
  Vector c1;
  Vector c2;
  Vector c3;
};

inline Polynomial polynomial_of(const Cubic& cubic) {
  const Vector first = cubic.control1 - cubic.start;
  const Vector second = cubic.control2 - cubic.control1 - first;
  return {3 * first, 3 * second, cubic.end - cubic.start - 3 * (first + second)};
}

/// The velocity v and the turn v x a as quadratics in t, in floats.
struct Motion {
  float x[3];
  float y[3];
  float turn[3];
  float speed_size;  ///< The sum of the sizes of the coefficients in `x` and `y`.
  float turn_size;   ///< The same for `turn`.
};

inline Motion motion_of(const Polynomial& curve) {
  const auto narrow = [](double value) { return static_cast<float>(value); };
  const auto size = [](const float* c) { return std::abs(c[0]) + std::abs(c[1]) + std::abs(c[2]); };
  Motion motion{{narrow(curve.c1.x), narrow(2 * curve.c2.x), narrow(3 * curve.c3.x)},
                {narrow(curve.c1.y), narrow(2 * curve.c2.y), narrow(3 * curve.c3.y)},
                {narrow(2 * cross(curve.c1, curve.c2)), narrow(6 * cross(curve.c1, curve.c3)),
                 narrow(6 * cross(curve.c2, curve.c3))},
                0,
                0};
  motion.speed_size = size(motion.x) + size(motion.y);
  motion.turn_size = size(motion.turn);
  return motion;
}

inline float quadratic_at(const float* c, float t) { return c[0] + t * (c[1] + t * c[2]); }

/// The parameters of the vertices. Past the last one they stay at 1, so that whole vectors can be read.
struct Knots {
  int count;  ///< Of chords.
  alignas(64) float t[kRoom + kCells];

  /// It is the knots after the first that fill whole vectors.
  float* data() { return t + kCells - 1; }
  [[nodiscard]] const float* data() const { return t + kCells - 1; }
  void close() { std::fill_n(data() + count, kCells, 1.0F); }
};

}  // namespace pathflat::kernel
