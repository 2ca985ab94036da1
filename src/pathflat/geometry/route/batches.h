#pragma once

#include "pathflat/geometry/route/short_route.h"

namespace pathflat {

/// Divides tracks into few batches, each of one kind. A kind is divided only where the rules between kinds
/// form a cycle. Kinds and tracks keep their order where the rules allow, and stages always.
///
/// `stages` and `kinds` ascend, one for each track, and a kind has one stage. The rules are as in CutRules.
std::vector<TrackBatch> batch_tracks(std::span<const TrackVisit> tracks,
                                     std::span<const std::uint32_t> stages,
                                     std::span<const std::uint32_t> kinds, std::span<const Precedence> rules);

}  // namespace pathflat
