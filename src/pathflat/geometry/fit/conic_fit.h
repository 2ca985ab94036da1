#pragma once

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

struct ConicFit {
  Conic conic;
  double error = kInfinity;           ///< An estimate, not a bound. Infinite if there is no such conic.
  double parabola_error = kInfinity;  ///< The same for weight 1.
};

/// The conic with the cubic's ends and end tangents, and the weight in (0, 1] that strays least from it.
ConicFit fit_conic(const Cubic& cubic);

}  // namespace pathflat
