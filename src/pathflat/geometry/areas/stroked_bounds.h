#pragma once

#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/areas/region.h"

// The bounds of geometry and its stroke under a map. A pen of no width adds nothing.
namespace pathflat {

Box stroked_bounds(PathView path, const Pen& pen, const Affine& m = {});
/// The corners of a combined region count as round.
Box stroked_bounds(const Region& region, const Pen& pen, const Affine& m = {});

}  // namespace pathflat
