#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

struct DashPattern {
  /// Dash, gap, dash, gap: an even number of lengths, none negative, with a positive sum. Empty for none.
  std::vector<double> lengths;
  double offset = 0;

  friend bool operator==(const DashPattern&, const DashPattern&) = default;
};

/// Follows SVG: an odd list is repeated, and one with a negative length or a zero sum gives no dashes.
DashPattern make_dash_pattern(std::vector<double> lengths, double offset);

double path_length(PathView path);

/// How many dashes the path is sure to have, without making them.
double least_dash_count(PathView path, const DashPattern& pattern);

/// One contour of exact curves for each dash, measured along the true curve. The pattern restarts on each
/// contour, and a dash that runs over a closed contour's start is one piece. A dash of no length becomes a
/// line of `dot_length` in the curve's direction, or is left out if that is zero.
Path split_into_dashes(PathView path, const DashPattern& pattern, double dot_length);

}  // namespace pathflat
