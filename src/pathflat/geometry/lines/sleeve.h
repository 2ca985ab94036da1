#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// Appends, after the first point, the vertices of a polyline with few segments whose Hausdorff distance from
/// the given one is at most `radius`. Both ends are kept; other vertices may leave the line. Linear time.
void append_thinned(std::span<const Point> dense, double radius, std::vector<Point>& out);

}  // namespace pathflat
