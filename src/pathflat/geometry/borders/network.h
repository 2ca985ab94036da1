#pragma once

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// What a line bounds. Each kind has the rights of those before it.
enum class Bounds : std::uint8_t {
  nothing,  ///< It shares stretches only with the other kinds, since two graphs on a chart meet by chance.
  area,
  region,  ///< Of a map, in which no edges cross.
};

/// A line that is to be thinned.
struct DenseLine {
  Polyline line;
  double tolerance = 0;
  Bounds bounds = Bounds::nothing;
  bool keeps_start = true;    ///< Only a closed line can do without.
  bool may_be_curved = true;  ///< Otherwise each of its edges is truly straight.
};

/// Lines, cut at their junctions into sections. A section that several of them run along is there once.
struct Network {
  struct Section {
    Range points;
    std::uint32_t first_node = 0;  ///< The same number wherever sections end at one point.
    std::uint32_t last_node = 0;
    double tolerance = 0;       ///< The least of those of its lines.
    bool is_in_map = false;     ///< Whether one of them bounds a region of a map.
    bool may_be_curved = true;  ///< Whether all of them may be.
  };
  struct Passage {
    std::uint32_t section = 0;
    bool is_backwards = false;
  };

  std::vector<Point> points;
  std::vector<Section> sections;
  std::vector<Passage> passages;
  std::vector<Range> lines;  ///< The passages of each. One that is a mere point has none.
};

/// Sections end where lines end, at the `corners`, where lines part that have an edge in common, and where
/// regions touch. Vertices in one `cell` of a grid become one.
Network network_of(std::span<const DenseLine> lines, std::span<const Point> corners, double cell);

}  // namespace pathflat
