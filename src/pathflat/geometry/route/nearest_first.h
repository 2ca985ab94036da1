#pragma once

#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// Goes on each time to the nearest track that waits for no other. The rules name places in `tracks`, and
/// have no cycle.
Route nearest_first(std::span<const TrackVisit> tracks, std::span<const Precedence> rules, Point from);

}  // namespace pathflat
