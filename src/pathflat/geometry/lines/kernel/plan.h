#pragma once

#include "pathflat/geometry/lines/kernel/knots.h"

// A short chord over [t, t + h] strays by (density h)^2 tolerances, where density = sqrt(|v x a| / (8 |v|)).
// So the plan puts the vertices at equal shares of the density's integral. It is only a guess, made in
// floats.
namespace pathflat::kernel {

/// The plan aims this far below the tolerance, as a share of the chords' length.
constexpr double kMargin = 0.003;
/// In the parameter t.
constexpr float kInflectionReach = 0.03F;

inline int chords_for(double length) {
  return length < kMostChords ? 1 + static_cast<int>(length * (1 + kMargin)) : kRoom;
}

/// The density's integral over each of kCells equal steps of t, with one more extrapolated at either end.
using Shares = std::array<float, kCells + 2>;

inline void measure_density(const Polynomial& curve, Shares& shares) {
  const auto narrow = [](double value) { return static_cast<float>(value); };
  const std::array x{narrow(curve.c1.x), narrow(2 * curve.c2.x), narrow(3 * curve.c3.x)};
  const std::array y{narrow(curve.c1.y), narrow(2 * curve.c2.y), narrow(3 * curve.c3.y)};
  const std::array turn{narrow(2 * cross(curve.c1, curve.c2)), narrow(6 * cross(curve.c1, curve.c3)),
                        narrow(6 * cross(curve.c2, curve.c3))};
  for (int i = 0; i < kCells; ++i) {
    const float t = (static_cast<float>(i) + 0.5F) / kCells;
    const auto at = [t](const std::array<float, 3>& c) { return c[0] + t * (c[1] + t * c[2]); };
    const float speed = std::sqrt(at(x) * at(x) + at(y) * at(y) + 1e-20F);
    // The density is zero at an inflection, but a chord near one strays by the curvature further on.
    const float change = kInflectionReach * (turn[1] + 2 * t * turn[2]);
    shares[static_cast<std::size_t>(i) + 1] =
        std::sqrt(std::max(std::abs(at(turn)), 0.5F * std::abs(at(turn)) + std::abs(change)) /
                      (8 * kCells * kCells * speed) +
                  1e-12F);
  }
  shares.front() = 2 * shares[1] - shares[2];
  shares.back() = 2 * shares[kCells] - shares[kCells - 1];
}

inline void plan(const Shares& padded, Knots& knots) {
  const float* shares = padded.data() + 1;
  float begins[kCells];
  float total = 0;
  for (int i = 0; i < kCells; ++i) {
    begins[i] = total;
    total += shares[i];
  }
  knots.count = std::max(chords_for(total), 2);
  if (knots.count > kMostChords) return;

  // Within a cell, t is a parabola in the integral, bent by how the density changes across it.
  float rates[kCells];
  float bends[kCells];
  for (int i = 0; i < kCells; ++i) {
    rates[i] = 1 / shares[i];
    bends[i] = std::min(std::max((shares[i + 1] - shares[i - 1]) * rates[i] / 4, -0.9F), 0.9F);
  }
  const float step = total / static_cast<float>(knots.count);
  for (int first = 0; first < knots.count; first += kCells) {
    for (int lane = 0; lane < kCells; ++lane) {
      const float target = static_cast<float>(first + lane) * step;
      int cell = 0;
#pragma GCC unroll 16
      for (int i = 1; i < kCells; ++i) cell += target >= begins[i] ? 1 : 0;  // counting needs no search
      const float part = std::min((target - begins[cell]) * rates[cell], 1.0F);
      knots.data()[first + lane] =
          (static_cast<float>(cell) + part + bends[cell] * part * (1 - part)) / kCells;
    }
  }
  knots.close();
}

}  // namespace pathflat::kernel
