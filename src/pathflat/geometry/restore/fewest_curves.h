#pragma once

#include "pathflat/geometry/restore/restore.h"

namespace pathflat {

/// Adds an open contour of few curves from the first point of a dense line to its last, within
/// `terms.for_sides` of it. They run across smooth joints. Corners and long straight lines stay, and so do
/// the true curves wherever no fewer will do.
void append_fewest_curves(std::span<const Point> line, BezierKind kind, const Restoring& terms, Path& out);

}  // namespace pathflat
