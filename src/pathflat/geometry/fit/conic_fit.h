#pragma once

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

struct ConicFit {
  Conic conic;
  double error = kInfinity;  ///< An estimate, not a bound. Infinite if there is no such conic.
};

/// The conic with the cubic's ends and end tangents, and the weight in (0, 1] that strays least from it.
/// If the parabola's error is at most `good_enough`, the weight is 1.
ConicFit fit_conic(const Cubic& cubic, double good_enough = 0);

}  // namespace pathflat
