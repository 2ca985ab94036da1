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

/// A line of very few chords that fit. The dense line's ends and its `corners`, which ascend, are among its
/// vertices; the others may leave it. On a rough line it beats `append_thinned`, which is faster. Linear
/// time.
std::vector<ChordEnd> fewest_chords(std::span<const Point> dense, std::span<const std::size_t> corners,
                                    double radius);

}  // namespace pathflat
