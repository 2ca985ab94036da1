#pragma once

#include "pathflat/geometry/areas/overlay/trace.h"

namespace pathflat {

/// Two shapes that meet along a curve are flattened apart, which leaves a row of thin gaps. This gives such a
/// face to a low neighbour along it: one that has only higher labels around it, at least two, and is nowhere
/// wider than `width`. Links may then have the same label on both sides.
void close_cracks(PlanarMap& map, const Lattice& lattice, double width);

}  // namespace pathflat
