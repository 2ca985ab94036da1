#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// A sharper turn is a corner: the tangent of 10 degrees.
constexpr double kCornerSlope = 0.17632698;

inline bool is_sharp(Vector in, Vector out) { return std::abs(cross(in, out)) > kCornerSlope * dot(in, out); }

/// Of the vertices from `begin` up to, but without, `end`, the last of those that are farthest from the
/// chord.
std::size_t farthest_from_chord(std::span<const Point> line, std::size_t begin, std::size_t end,
                                const Line& chord);

/// The inner vertices that are corners at the scale of the tolerance, in ascending order. The angle between
/// two edges says little, since dense polylines jitter. A corner is where two arms meet that are straight at
/// that scale, and it stands out from their far ends by more than the tolerance. Linear time.
std::vector<std::size_t> polyline_corners(std::span<const Point> line, double tolerance);
/// Those of them that are among the joints, which ascend.
std::vector<std::size_t> corners_among(std::span<const std::size_t> joints, std::span<const Point> line,
                                       double tolerance);

}  // namespace pathflat
