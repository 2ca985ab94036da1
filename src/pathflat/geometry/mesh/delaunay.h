#pragma once

#include "pathflat/geometry/mesh/subdivision.h"

namespace pathflat::meshing {

/// Adds the edges of the Delaunay triangulation, in O(n log n). There must be no edges yet, and at least two
/// points, which are sorted and distinct.
void add_delaunay_edges(Subdivision& plane);

}  // namespace pathflat::meshing
