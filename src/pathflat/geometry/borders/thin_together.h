#pragma once

#include "pathflat/geometry/borders/network.h"

namespace pathflat {

/// Of the tolerance, the grid in whose cells vertices count as the same.
constexpr double kSameVertexShare = 1e-5;

/// Gives each line few vertices, within its tolerance. What lines have in common is thinned once, and stays
/// common. Junctions and the `corners` stay where they are, each ring keeps an inside, and regions keep their
/// neighbours and islands. `tolerance` is about that of the lines, and `rounding_error` is how far their
/// points will move afterwards.
Polylines thin_together(std::span<const DenseLine> lines, std::span<const Point> corners, double tolerance,
                        double rounding_error);

}  // namespace pathflat
