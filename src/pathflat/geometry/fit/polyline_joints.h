#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// Those of the joints between two lines that no curve should run across: corners, and the ends of lines that
/// are straight by intent. The others are how a polyline stands for a curve. Both ascend.
std::vector<std::size_t> true_joints_among(std::span<const std::size_t> joints, std::span<const Point> line,
                                           double tolerance);
/// The same of all its inner vertices.
std::vector<std::size_t> true_joints(std::span<const Point> line, double tolerance);

}  // namespace pathflat
