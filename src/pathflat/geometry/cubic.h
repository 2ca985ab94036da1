#pragma once

#include "pathflat/geometry/affine.h"

namespace pathflat {

/// A cubic Bézier curve over t in [0, 1].
struct Cubic {
  Point start;
  Point control1;
  Point control2;
  Point end;

  /// Exactly `start` at 0 and `end` at 1.
  [[nodiscard]] Point point(double t) const;
  [[nodiscard]] Vector derivative(double t) const;
  /// The piece between two parameters, as a curve of its own.
  [[nodiscard]] Cubic part(double t0, double t1) const;
  [[nodiscard]] Cubic transformed(const Affine& m) const {
    return {m * start, m * control1, m * control2, m * end};
  }
};

}  // namespace pathflat
