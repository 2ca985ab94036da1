#pragma once

#include <array>

#include "pathflat/geometry/cubic.h"

namespace pathflat::kernel {

constexpr int kCells = 16;  ///< The plan's steps, and the floats in the widest vector.
constexpr int kLanes = 8;   ///< The doubles in the widest vector.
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

/// The parameters of the vertices. Past the last one they stay at 1, so that whole vectors can be read.
struct Knots {
  alignas(64) std::array<double, kRoom> t;
  int count;  ///< Of chords.

  double* data() { return t.data(); }
  void close() {
    for (int i = 0; i <= kLanes; ++i) data()[count + i] = 1;
  }
};

}  // namespace pathflat::kernel
