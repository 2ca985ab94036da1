#pragma once

#include "pathflat/geometry/areas/overlay/planar_map.h"

namespace pathflat {

/// Which vertices the edges of a map are drawn with.
enum class Vertices : std::uint8_t {
  /// The true vertices and crossings, less those within 1.5 pixels of a straight line. Edges are then within
  /// 3 pixels of the borders, and can cross only where they come that near each other.
  true_corners,
  grid_corners,  ///< The centres of the pixels, less those exactly on a straight line.
  grid_all,
};

struct Straightened {
  std::vector<IntPoint> places;  ///< For each node.
  std::vector<bool> is_skipped;  ///< For each node. Where more than two links meet, none is.
  std::vector<Link> links;       ///< Between the other nodes, in no order.
};

Straightened straighten(const PlanarMap& map, Vertices vertices);

}  // namespace pathflat
