#pragma once

#include "pathflat/geometry/conic.h"
#include "pathflat/geometry/cubic.h"

namespace pathflat {

/// True only if it is proven that the two curves are within `tolerance` of each other, measured square to
/// their common chord. It is quick, but fails for curves that are steep or reach past the chord's ends.
bool lies_in_band(const Cubic& cubic, const Conic& conic, double tolerance);

}  // namespace pathflat
