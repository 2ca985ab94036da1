#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "pathflat/base/options.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// How near tracks must come to meet.
struct TrackContact {
  double steps_per_unit;  ///< Of the grid that the vertices lie on.
  double gap;             ///< An open end meets an end this near, or else a track this far ahead.
};

/// The plane as all tracks together divide it.
struct TrackMap {
  static constexpr std::uint32_t kOutside = 0;

  enum class Part : std::uint8_t {
    first_half,
    second_half,
    bridge,  ///< Over a gap at an end. It closes a face, but is not cut itself.
  };
  /// A track's running along an edge, once or more.
  struct Use {
    std::uint32_t edge;
    std::uint32_t track;
    Part part;
  };
  struct Edge {
    std::uint32_t faces[2];  ///< Below it and above it.
    Range uses;
    double length;
  };

  /// In the order of their left ends, and upwards at each. So of any set of them, the first has the set's
  /// outside below it.
  std::vector<Edge> edges;
  std::vector<Use> uses;
  std::uint32_t face_count = 1;  ///< Some numbers are not used.
};

/// Each track gets an edge that is no bridge, a dot too. Nothing if they cross more often than they have
/// segments and `spare_crossings`.
std::optional<TrackMap> map_tracks(std::span<const Polyline> tracks, TrackContact contact,
                                   std::size_t spare_crossings);

/// Makes the tracks that only mark the surface divide nothing. Their edges get one face on both sides, and
/// where they run along a cut they have none. `depths` has one for each track, or is empty.
void join_faces_across_marks(TrackMap& map, std::span<const Depth> depths);

}  // namespace pathflat
