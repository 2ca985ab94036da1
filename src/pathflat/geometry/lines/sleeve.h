#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/lines/fewest_chords.h"

namespace pathflat {

/// Appends, after the first point, the vertices of a polyline with few segments whose Hausdorff distance from
/// the given one is at most `radius`. Both ends are kept; other vertices may leave the line. Linear time.
void append_thinned(std::span<const Point> dense, double radius, std::vector<Point>& out);

/// The same from the last of the chords' ends on, to `goal`. It is best for smooth lines.
void extend_by_longest_chords(std::span<const Point> dense, const ChordEnd& goal, double radius,
                              std::vector<ChordEnd>& ends);

}  // namespace pathflat
