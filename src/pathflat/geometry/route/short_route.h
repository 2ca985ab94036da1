#pragma once

#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// Tracks that stay together.
struct TrackBatch {
  Route tracks;
  std::vector<Precedence> rules{};  ///< Between places in `tracks`, which keeps them.
};

/// The batches in turn, each in an order of little travel, from `from` on. The travel is never more than
/// that of the batches as they are given. The work is bounded by counts, and about linear.
Route short_route(std::span<const TrackBatch> batches, Point from);

}  // namespace pathflat
