#pragma once

#include <span>

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

// True only if it is proven that the curves, one after the other, and the polyline are within the tolerance
// of each other, both ways.
bool follows_line(std::span<const Cubic> curves, std::span<const Point> line, double tolerance);
bool follows_line(std::span<const Conic> curves, std::span<const Point> line, double tolerance);

}  // namespace pathflat
