#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A place on a centre line where the pen, a bar across the line, is sampled.
struct Station {
  Point point;
  Vector direction;  ///< The true tangent, of length 1.
};

/// The bar's way along a contour: it sweeps from each station to the next, except at a corner.
struct PenTrack {
  struct Sweep {
    Segment curve;
    Range stations;
  };

  std::vector<Station> stations;
  std::vector<std::size_t> corners;  ///< Ascending; corner i lies between the stations i - 1 and i.
  std::vector<Sweep> curves{};       ///< The segments that are not lines.
};

/// Stations so close that straight lines between the bar's ends stay within the tolerance of their true way.
/// A closed contour ends on its first station. A dot has none.
PenTrack sample_pen_track(const Contour& contour, double half_width, double tolerance);

}  // namespace pathflat
