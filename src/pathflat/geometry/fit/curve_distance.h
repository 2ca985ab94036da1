#pragma once

#include "pathflat/geometry/conic.h"
#include "pathflat/geometry/cubic.h"

namespace pathflat {

/// True only if it is proven that the two curves are within `tolerance` of each other, both ways.
bool is_within(const Cubic& cubic, const Conic& conic, double tolerance);

/// An upper bound on the distance between two conics with the same ends.
double distance_bound(const Conic& a, const Conic& b);

}  // namespace pathflat
