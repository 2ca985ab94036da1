#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// A vertex of a thinned line. It is within the radius of the dense edge that follows the vertex `last`.
struct ChordEnd {
  Point at;
  std::size_t last = 0;  ///< Of the dense vertices that the chords up to here stand for.
};

/// Whether a chord may stand for the dense vertices between its ends. The Hausdorff distance of a line of
/// such chords is at most the radius.
bool chord_fits(std::span<const Point> dense, const ChordEnd& from, const ChordEnd& to, double radius);

/// Continues a line to the last dense vertex by very few chords that fit. Their
/// other ends may leave the dense line. On a rough line it beats `extend_by_longest_chords`, which is faster.
/// Linear time.
void extend_by_fewest_chords(std::span<const Point> dense, double radius, std::vector<ChordEnd>& ends);

}  // namespace pathflat
