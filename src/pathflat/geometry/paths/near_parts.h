#pragma once

#include <vector>

#include "pathflat/geometry/paths/segment.h"

// Which parts of a straight edge are near other edges. Parts are ranges of its parameter, from 0 to 1.
namespace pathflat {

struct EdgePart {
  double from = 0;
  double to = 1;

  [[nodiscard]] bool empty() const { return from > to; }
};

/// The part of the edge that is within `reach` of the other.
EdgePart part_near(const Line& edge, const Line& other, double reach);

/// What the parts leave of the whole edge, in order. It sorts them.
std::vector<EdgePart> rest_of_edge(std::vector<EdgePart>& parts);

/// The parameter of the edge's point that is nearest to `p`.
inline double nearest_parameter(const Line& edge, Point p) {
  const Vector along = edge.end - edge.start;
  return dot(along, along) > 0 ? std::clamp(dot(p - edge.start, along) / dot(along, along), 0.0, 1.0) : 0;
}

}  // namespace pathflat
