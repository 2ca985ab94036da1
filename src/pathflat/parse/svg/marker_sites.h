#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat::svg {

/// A vertex of a path, where a marker may stand.
struct MarkerSite {
  Point point;
  Vector direction;  ///< Of length 1, half-way between the ways in and out.
};

/// Every vertex in order: the first takes marker-start, the last marker-end, and the others marker-mid.
std::vector<MarkerSite> marker_sites(PathView path);

}  // namespace pathflat::svg
