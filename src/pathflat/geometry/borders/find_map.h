#pragma once

#include "pathflat/geometry/borders/network.h"

namespace pathflat {

/// Unless the network has a map, the rings that have a neighbour and cross no such ring become one.
void find_map(Network& network, std::span<const DenseLine> lines);

}  // namespace pathflat
