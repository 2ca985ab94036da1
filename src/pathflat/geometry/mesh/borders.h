#pragma once

#include <span>

#include "pathflat/geometry/mesh/subdivision.h"

namespace pathflat::meshing {

/// An edge of a ring, with the area on its left.
struct RingEdge {
  Vertex tail;
  Vertex head;
};

/// Makes the edges borders of a Delaunay triangulation, which stays so wherever they allow it, and marks the
/// triangles that they enclose. Throws Error if they cross, or enclose nothing.
void add_ring_edges(Subdivision& plane, std::span<const RingEdge> edges);

}  // namespace pathflat::meshing
