#pragma once

#include <span>

#include "pathflat/geometry/paths/segment.h"

// One line or circular arc in place of a stretch of a polyline. The ends of the chord must be within the
// tolerance of the stretch's own.
namespace pathflat {

struct ArcTrial {
  /// Whether the Hausdorff distance is proven to be within the tolerance.
  bool fits = false;
  /// About the least distance that any arc can have. It only guides a search.
  double error = 0;
  /// The cosine and sine of half the signed angle. The sine is 0 for a line.
  Vector half_sweep{1, 0};
};

ArcTrial try_line(std::span<const Point> stretch, const Line& chord, double tolerance);

/// Tries about the arc that strays least, or the chord if that arc is too flat or too small.
ArcTrial try_arc(std::span<const Point> stretch, const Line& chord, double tolerance);

}  // namespace pathflat
