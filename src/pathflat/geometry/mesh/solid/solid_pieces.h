#pragma once

#include "pathflat/geometry/areas/overlay/trace.h"
#include "pathflat/geometry/mesh/mesh.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

struct PieceLimits {
  double least = 0;      ///< For edges, and for the thickness of a piece.
  double tolerance = 0;  ///< How far the rounded outline may be from the exact one.
  Rounding rounding{0};
};

struct SolidPieces {
  Polygons polygons;  ///< What the pieces tile.
  Mesh mesh;
  bool has_lost_part = false;  ///< Whether something was left out that the tolerance does not allow for.
};

/// Like `convex_mesh`, with only pieces that a physics engine takes as they are: no edge is shorter than the
/// least size, no piece is thinner, and no corner is flat. It tries other diagonals first, then moves or
/// removes vertices, and then adds one inside. What is still too thin is left out. `exact` is the outline
/// that the polygons stand for.
SolidPieces solid_pieces(Polygons polygons, const Polylines& exact, const PieceLimits& limits);

}  // namespace pathflat
