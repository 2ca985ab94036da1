#pragma once

#include <vector>

#include "pathflat/geometry/areas/overlay/planar_map.h"
#include "pathflat/geometry/point.h"

namespace pathflat {

/// A corner of a thin face, with what lies beyond the edge that leaves it. That is 0 for a cut across the
/// face.
struct CrackCorner {
  Point at;
  Label beyond = 0;
};
/// It has a positive area, and its first corner is not repeated.
using CrackRing = std::vector<CrackCorner>;

struct CrackShare {
  CrackRing ring;
  Label heir = 0;
};

/// The lowest neighbour with a fair share of the crack's edge. One that only touches its end would get a
/// spike.
Label heir_of_crack(const CrackRing& crack);

/// Cuts a crack that is nowhere wider than `width` across, so that each share is about that near to its heir.
/// It stays whole if it can.
std::vector<CrackShare> share_out_crack(const CrackRing& crack, double width);

}  // namespace pathflat
