#pragma once

#include "pathflat/geometry/areas/overlay/trace.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

/// What becomes of vertices that lie on a straight line, in rings that have to be mended.
enum class InlineVertices : std::uint8_t { drop, keep };

/// The area that the rings fill, as polygons that are valid once rounded, which they are. No edge moves
/// farther than rounding moves a point, give or take a hundredth of that.
///
/// Rings that are valid as they stand keep their vertices, starts and order, and are only turned round or
/// put behind their outer ring. Where one touches another's edge, that edge gets the vertex too.
Polygons valid_polygons(const Polylines& rings, FillRule rule, const Rounding& rounding,
                        InlineVertices inline_vertices);

}  // namespace pathflat
