#pragma once

#include "pathflat/base/options.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// Parallel lines at odd multiples of half the spacing from the origin.
struct Hatching {
  double spacing = 1;
  Vector direction{1, 0};  ///< A unit vector.
  double noise = 0;        ///< An edge this near to a line lies along it, and a shorter line is left out.
  HatchLinks links = HatchLinks::none;
};

/// How often the lines cross the edges, which bounds the points of the result. It takes one pass.
double count_crossings(const Polylines& rings, const Hatching& hatching);

/// Adds the parts of the lines that are inside the closed rings and not along their border. They run to and
/// fro, one strip of the area after the next nearest. With links, one runs on into the next if the straight
/// way there stays in the area.
void append_hatch(const Polylines& rings, FillRule rule, const Hatching& hatching, Polylines& out);

}  // namespace pathflat
