#pragma once

#include "pathflat/geometry/ellipse.h"

namespace pathflat {

/// A parametrised ellipse in normalised form: the old angle a is now `phase + direction * a`.
struct PrincipalAxes {
  Ellipse ellipse;
  double phase = 0;
  double direction = 1;  ///< 1 or -1
};

/// Changes nothing, not even by rounding, if the ellipse is normalised already. Radii may be negative.
PrincipalAxes principal_axes(const Ellipse& ellipse);

/// The image of the unit circle. The determinant is passed in because a product of maps knows it more
/// accurately than its rounded entries do, and the minor radius rests on it.
PrincipalAxes principal_axes(const Affine& m, double determinant);

}  // namespace pathflat
