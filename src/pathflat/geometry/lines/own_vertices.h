#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// Appends few of the line's own vertices, so that each of the two lines is within the tolerance of the
/// other. The ends and the corners stay. It takes O(n log n) time.
void append_own_vertices(std::span<const Point> points, double tolerance, std::vector<Point>& out);

}  // namespace pathflat
