#pragma once

#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Continues the path, which stands at the rounded first point, with few lines and circular arcs between
/// rounded vertices of the polyline. Their Hausdorff distance from it is at most the tolerance, which must
/// exceed the rounding error. Linear time.
void append_greedy_arcs(std::span<const Point> dense, double tolerance, const Rounding& rounding, Path& out);

}  // namespace pathflat
