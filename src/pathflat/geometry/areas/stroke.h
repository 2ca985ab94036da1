#pragma once

#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

class ChordBook;

/// Rings that, filled by the nonzero rule, cover what the pen paints along the path. They overlap themselves
/// and each other. The edge of that area is within the tolerance of the true stroke's edges.
Polylines stroke_rings(PathView path, const Pen& pen, double tolerance);

/// That area under a map, as simple polygons. The tolerance applies before the map, and the grid after it.
/// If there is a book, the outline's curves are entered in it.
Polylines stroke_area(PathView path, const Pen& pen, const Affine& m, double tolerance, double grid,
                      ChordBook* book = nullptr);

}  // namespace pathflat
