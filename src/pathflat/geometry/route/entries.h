#pragma once

#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// Keeps the order, and chooses the direction of each open track and the start of each ring together, as a
/// shortest path. A large ring offers only some of its vertices, and others in each `round`. The travel does
/// not grow.
void choose_entries(std::span<TrackVisit> route, Point from, std::uint32_t round);

}  // namespace pathflat
