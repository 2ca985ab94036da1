#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/geometry/areas/region.h"
#include "pathflat/geometry/restore/restore.h"

namespace pathflat {

/// For lines that have this much of the tolerance left. Each curve stays as it is, and the sides of strokes
/// stay lines. The context must have a book.
Restoring restoring_terms(double left, const Context& context);

/// The outline of a region under a map, in parts of its own curves. It is in the region's coordinates.
Curves outline_of_region(const Region& region, const Affine& m, double tolerance, double share_for_chords);

}  // namespace pathflat
