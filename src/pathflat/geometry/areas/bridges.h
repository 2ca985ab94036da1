#pragma once

#include <span>

#include "pathflat/geometry/areas/overlay/planar_map.h"

namespace pathflat {

/// Lays a bridge wherever two edges of one owner run side by side over a lower face, at most `width` points
/// of the lattice apart. Label i has `owners[i - 1]`. A bridge has the label of its lower side, plus the
/// number of owners. Returns the labels beside and under the bridges. If there are none, the map is as it
/// was.
std::vector<Label> lay_bridges(PlanarMap& map, std::span<const std::uint32_t> owners, double width);

}  // namespace pathflat
