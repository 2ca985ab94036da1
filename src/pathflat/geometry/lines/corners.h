#pragma once

#include <span>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// A sharper turn is a corner: the tangent of 10 degrees.
constexpr double kCornerSlope = 0.17632698;

inline bool is_sharp(Vector in, Vector out) { return std::abs(cross(in, out)) > kCornerSlope * dot(in, out); }

/// Between two straight lines an angle alone says little, since dense polylines jitter. The vertex must also
/// stand out from its surroundings by more than the tolerance.
bool is_polyline_corner(std::span<const Point> line, std::size_t at, double tolerance);

}  // namespace pathflat
