#pragma once

#include "pathflat/scene/style.h"

// Gradients as toolkits have them: with no matrix, and with a point for a focus.
namespace pathflat {

/// Its bands are at right angles to the line from `start` to `end`.
struct LinearRamp {
  Point start;
  Point end;
};

LinearRamp linear_ramp(const Gradient& gradient);

struct RadialRamp {
  Point center;
  Vector radii;        ///< Equal if they differ by too little to be seen.
  double degrees = 0;  ///< By which the ellipse is turned about its centre. 0 for an upright one.
  Point focus;         ///< Before that turn.
  std::vector<GradientStop> stops;
  /// Not if the gradient paints only a cone, or repeats from an inner circle.
  bool is_exact = true;

  [[nodiscard]] bool is_round() const { return radii.x == radii.y; }
  [[nodiscard]] bool is_centered() const { return focus == center; }
};

RadialRamp radial_ramp(const Gradient& gradient, const Palette& palette);

}  // namespace pathflat
