#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// Such a track is a ring: it may begin at any vertex, and keeps its direction.
inline bool ends_meet(std::span<const Point> vertices) { return vertices.front() == vertices.back(); }

/// A track on a route, and where the tool comes down on it.
struct TrackVisit {
  std::span<const Point> vertices;  ///< At least two.
  std::uint32_t track = 0;          ///< The caller's name for it.
  std::uint32_t entry = 0;          ///< For a ring any vertex but the last; otherwise the first or the last.

  [[nodiscard]] std::uint32_t last() const { return next_index(vertices) - 1; }
  [[nodiscard]] Point start() const { return vertices[entry]; }
  [[nodiscard]] Point end() const { return vertices[ends_meet(vertices) ? entry : last() - entry]; }
};

using Route = std::vector<TrackVisit>;

/// Of two tracks, by their indices, which must come first.
struct Precedence {
  std::uint32_t earlier;
  std::uint32_t later;
};

/// The length of the moves to each track.
inline double travel_of(std::span<const TrackVisit> route, Point from) {
  double sum = 0;
  for (const TrackVisit& visit : route) {
    sum += distance(from, visit.start());
    from = visit.end();
  }
  return sum;
}

}  // namespace pathflat
