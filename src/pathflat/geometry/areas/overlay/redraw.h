#pragma once

#include "pathflat/geometry/areas/overlay/planar_map.h"
#include "pathflat/geometry/point.h"

// Changing a map that has been made. Places are in points of its lattice, which doubles hold exactly.
namespace pathflat {

inline Point place_of_node(const PlanarMap& map, std::uint32_t node) {
  const IntPoint center = map.center(node);
  return {static_cast<double>(center.x), static_cast<double>(center.y)};
}

/// From the centre of one place's pixel to that of another's.
Border border_between(Point from, Point to, Pixels pixels, std::int32_t weight, std::uint32_t channel);

/// The overlay of the borders and of the map, whose labels are the winding numbers of channel 0. The map's
/// nodes keep their true places.
PlanarMap redrawn(const PlanarMap& map, std::vector<Border> borders, const Labeller& labeller);

}  // namespace pathflat
