#pragma once

#include "pathflat/geometry/restore/stretch.h"

namespace pathflat {

/// Makes one stretch of neighbours that can be one. On a ring, the last and the first are neighbours too.
void merge_stretches(std::vector<RestoredStretch>& stretches, Closure closure, double slack);

/// Leaves out the scraps that cuts and pens leave, where their neighbours can meet without them, and gives
/// each stretch the next one's start as its end. That is where the true curves cross, if they do nearby; a
/// gap wider than `reach` stays. `reach` is how far the chords were from their curves.
void join_stretches(std::vector<RestoredStretch>& stretches, Closure closure, double slack, double reach);

}  // namespace pathflat
