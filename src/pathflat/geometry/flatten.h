#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/arc.h"
#include "pathflat/geometry/cubic.h"

// Each function appends the vertices of a polyline, without the curve's start and with exactly its end. The
// two-sided (Hausdorff) distance between that polyline and the curve is at most `tolerance`. Nothing is
// allocated, unless `out` has to grow.
//
// They throw Error if the curve is not finite, or if doubles cannot hold the tolerance at its coordinates.
namespace pathflat {

void flatten(const Cubic& cubic, double tolerance, std::vector<Point>& out);
/// Appends what one call for each cubic would, in less time. If it throws, `out` may lack the vertices of
/// some cubics before the one at fault.
void flatten(std::span<const Cubic> cubics, double tolerance, std::vector<Point>& out);
/// The weight must be positive.
void flatten(const Conic& conic, double tolerance, std::vector<Point>& out);
void flatten(const Arc& arc, double tolerance, std::vector<Point>& out);

}  // namespace pathflat
