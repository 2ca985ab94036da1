#pragma once

#include "pathflat/convert/combine/redrawing.h"

namespace pathflat {

/// The area inside a closed line, grown by a distance or shrunk by a negative one, with round corners. The
/// item has simple polygons, the tolerance that is left, and curves only if it is a circle.
Item offset_ring(const ItemLine& line, const Polylines& area, double distance, const Context& context);

}  // namespace pathflat
