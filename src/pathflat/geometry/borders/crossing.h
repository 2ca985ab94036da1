#pragma once

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// Whether each has its ends on the two sides of the other. To touch is not enough.
inline bool lines_cross(const Line& a, const Line& b) {
  const auto parts = [](const Line& line, const Line& other) {
    const double start = cross(line.end - line.start, other.start - line.start);
    const double end = cross(line.end - line.start, other.end - line.start);
    return std::min(start, end) < 0 && std::max(start, end) > 0;
  };
  return parts(a, b) && parts(b, a);
}

/// Whether some of the box may be within `reach` of the line.
inline bool is_near_line(const Box& box, const Line& line, double reach) {
  const Vector along = line.end - line.start;
  const Vector half = box.size() / 2;
  const double away = std::abs(cross(along, box.min + half - line.start)) - std::abs(along.x) * half.y -
                      std::abs(along.y) * half.x;
  return away <= 0 || square(away) <= square(reach) * dot(along, along);
}

}  // namespace pathflat
