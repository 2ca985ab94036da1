#pragma once

#include <functional>
#include <span>
#include <vector>

#include "pathflat/geometry/cubic.h"

// Distances measured by plain sampling, which shares nothing with the bounds that it checks.
namespace pathflat::test {

using Points = std::vector<Point>;

/// A curve over [0, 1] at `steps` + 1 equal parameters.
Points sample(const std::function<Point(double)>& curve, std::size_t steps);
/// By the Bernstein form, finely enough to be within `error` of the curve.
Points sample(const Cubic& cubic, double error);

/// The largest distance from one of the points to the polyline.
double farthest(std::span<const Point> points, std::span<const Point> polyline);
/// Two-sided, at the vertices of a dense polyline and at four places on each segment of the other.
double hausdorff(std::span<const Point> dense, std::span<const Point> polyline);

}  // namespace pathflat::test
