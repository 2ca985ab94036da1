#pragma once

#include "pathflat/geometry/route/track_map.h"
#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// In any order that keeps these rules, no piece of a track is cut inside a part that earlier tracks have
/// freed, if any order achieves that. Where none does, as for rings that cross, the largest track waits for
/// the others; no track then lies wholly inside a free part.
struct CutRules {
  std::vector<Precedence> rules;  ///< Those that have a track first stand before those that make it wait.
  /// The open tracks that run into what they have enclosed themselves, unless they begin at this entry.
  std::vector<TrackVisit> one_way;
  bool is_compromise = false;  ///< Whether some track had to be taken with a piece inside.
};

/// `stages` ascend, one for each track. Those of a stage come after those of all earlier ones, whatever that
/// frees, so each rule is within a stage. Where there is a choice, the rules keep the given order.
CutRules cut_rules(std::span<const Polyline> tracks, std::span<const std::uint32_t> stages,
                   const TrackMap& map);

}  // namespace pathflat
