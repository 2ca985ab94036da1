#pragma once

#include "pathflat/geometry/areas/overlay/trace.h"

namespace pathflat {

enum class CrackHeirs : std::uint8_t {
  nearby,  ///< Each part of a crack goes to a neighbour beside that part.
  any,     ///< The neighbours will be united, so one may have all of it.
};

/// Two shapes that meet along a curve are flattened apart, which leaves a row of thin gaps. This gives such a
/// face to low neighbours along it: one that has only higher labels around it, at least two, and is nowhere
/// wider than `width`. A label above `last_sheet` is a bridge, and counts as two. Links may then have the
/// same label on both sides.
void close_cracks(PlanarMap& map, const Lattice& lattice, double width, CrackHeirs heirs, Label last_sheet);

}  // namespace pathflat
