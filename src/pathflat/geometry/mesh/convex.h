#pragma once

#include "pathflat/geometry/mesh/subdivision.h"

namespace pathflat::meshing {

/// Turns the triangles that are inside into few pieces of at most so many corners, each of which turns left.
void merge_into_convex_pieces(Subdivision& plane, std::size_t most_corners);

}  // namespace pathflat::meshing
