#pragma once

#include "pathflat/geometry/borders/network.h"
#include "pathflat/geometry/borders/thinned_line.h"

namespace pathflat {

/// Refines the thinned sections of a map until they divide the plane as the dense ones do: none crosses
/// another or has passed over one. Where the dense ones keep `clearance` between them, so do these, so that
/// rounding does not make them touch. There is a line for each of the network's sections.
void untangle(const Network& network, std::span<ThinnedLine> lines, double clearance);

}  // namespace pathflat
