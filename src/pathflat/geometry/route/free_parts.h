#pragma once

#include "pathflat/geometry/route/track_map.h"

// A part is free once the tracks that have been cut enclose it. `times` has a number for each track, below
// their count. Tracks of the same time do not count for each other.
namespace pathflat {

/// The lengths of a track when it is cut. What follows the cut edge of the sheet counts for neither.
struct CutLengths {
  double in_free_part = 0;
  double in_sheet = 0;

  [[nodiscard]] bool is_too_late() const { return in_free_part > 0 && in_sheet == 0; }
};

std::vector<CutLengths> cut_lengths(const TrackMap& map, std::span<const std::uint32_t> times);

/// Whether some track is too late, as far as can be told in a time that is small beside that of writing them.
/// It finds one that is inside a ring, and among the first tracks one that several enclose together. The
/// times ascend. `depths` is empty if all cut through.
bool seems_to_free_early(std::span<const Polyline> tracks, std::span<const std::uint32_t> times,
                         TrackContact contact, std::span<const Depth> depths = {});

}  // namespace pathflat
