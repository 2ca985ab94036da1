#pragma once

#include "pathflat/geometry/areas/overlay/lattice.h"
#include "pathflat/geometry/areas/overlay/straighten.h"

namespace pathflat {

/// Closed rings. Each outer ring has a positive area, and is followed by its holes, whose areas are negative.
struct Polygons {
  Polylines rings;
  std::vector<bool> holes;  ///< For each ring.
};

/// For each dart, the next one around its face.
std::vector<std::uint32_t> successors_of(const PlanarMap& map);

/// The faces of each label from 1 to `label_count`. On the grid they are valid in the sense of the OGC's
/// Simple Features: no ring touches itself, rings meet only in vertices, and each inside is connected.
std::vector<Polygons> trace(const PlanarMap& map, Label label_count, const Lattice& lattice,
                            Vertices vertices);

}  // namespace pathflat
