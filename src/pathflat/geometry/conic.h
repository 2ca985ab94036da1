#pragma once

#include <utility>

#include "pathflat/geometry/affine.h"

namespace pathflat {

/// A rational quadratic Bézier curve over t in [0, 1], with end weights 1. A positive `weight` below 1
/// gives an arc of an ellipse, 1 a parabola (a plain quadratic), and above 1 a hyperbola.
struct Conic {
  Point start;
  Point control;
  Point end;
  double weight = 1;

  /// Exactly `start` at 0 and `end` at 1.
  [[nodiscard]] Point point(double t) const;
  [[nodiscard]] Vector derivative(double t) const;
  /// The piece between two parameters. Its end weights are 1 again, so its own parameter is not linear in t.
  [[nodiscard]] Conic part(double t0, double t1) const;
  [[nodiscard]] std::pair<Conic, Conic> split(double t) const { return {part(0, t), part(t, 1)}; }
  [[nodiscard]] Conic transformed(const Affine& m) const { return {m * start, m * control, m * end, weight}; }
};

}  // namespace pathflat
