#pragma once

#include "pathflat/geometry/mesh/mesh.h"
#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/polylines.h"

// Both take the rings of valid polygons that are rounded, with positive outer rings and negative holes. All
// is decided exactly, on the decimals as they are written. No vertex is added, and no face is flat.
namespace pathflat {

/// Box2D's limit.
constexpr std::size_t kMostConvexCorners = 8;

/// The constrained Delaunay triangulation.
Mesh triangle_mesh(const Polylines& rings, const Rounding& rounding);

/// Few convex pieces. Every corner of each is a true one, of less than half a turn.
Mesh convex_mesh(const Polylines& rings, const Rounding& rounding);

}  // namespace pathflat
