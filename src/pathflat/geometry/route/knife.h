#pragma once

#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/path.h"

// What a knife needs beyond the track itself.
namespace pathflat {

/// Continues `out`, which stands at the ring's start, along the ring for `length`, and at most once round.
/// The ring is rounded, and so is the result.
void append_overcut(const Contour& ring, double length, const Rounding& rounding, Path& out);

/// Adds the contour that the holder of a drag knife follows, so that the tip, which trails it by `blade`,
/// follows the track of lines and circular arcs. The blade must point along the track when it comes down. On
/// a ring it ends so too. Returns the sum of the angles that the holder turns by.
double add_holder_path(const Contour& track, double blade, Path& out);

}  // namespace pathflat
