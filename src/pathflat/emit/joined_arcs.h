#pragma once

#include <vector>

#include "pathflat/emit/arc_proof.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

struct ArcRules {
  enum class From { conics, conics_and_cubics };
  enum class Radii {
    faithful,
    shortest,  ///< Half a turn may have radii that are far too small, since SVG makes them fit.
  };

  Leeway leeway;
  Rounding finest;  ///< For a point that divides a whole ellipse.
  From from = From::conics;
  Radii radii = Radii::faithful;
};

/// Finds the A of SVG that stands for as many of the first curves as it can, with the fewest digits, or two
/// for a whole ellipse. `joints` are the points to be written: the first start, and then every end. Returns
/// how many curves are in `arcs`, which may be none.
std::size_t join_arcs(std::span<const Segment> curves, std::span<const Point> joints, const ArcRules& rules,
                      std::vector<EndpointArc>& arcs);

}  // namespace pathflat
