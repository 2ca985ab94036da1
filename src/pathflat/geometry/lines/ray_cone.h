#pragma once

#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/geometry/point.h"

namespace pathflat {

/// The rays from an apex that pass near enough to every point so far, as a range of slopes about an axis.
struct RayCone {
  Vector axis;
  // Any finite range is sound. It is wide because the axis may lie nearly square to the line's direction.
  double low = -1000;
  double high = 1000;

  [[nodiscard]] bool empty() const { return low > high; }
  [[nodiscard]] Vector ray(double slope) const { return normalized(axis + slope * perpendicular(axis)); }
  [[nodiscard]] double slope_of(Vector v) const { return cross(axis, v) / dot(axis, v); }
  [[nodiscard]] bool holds(Vector v) const {
    const double ahead = dot(axis, v);
    return ahead > 0 && cross(axis, v) >= low * ahead && cross(axis, v) <= high * ahead;
  }

  /// Only the rays that also pass within `radius` of a point farther away than that.
  [[nodiscard]] RayCone narrowed(Vector to_point, double radius) const {
    const Vector p{dot(axis, to_point), cross(axis, to_point)};
    if (p.x <= 0) return {axis, 1, -1};
    const Vector ahead = std::sqrt(dot(to_point, to_point) - square(radius)) * p;
    const Vector upper = ahead + radius * perpendicular(p);
    const Vector lower = ahead - radius * perpendicular(p);
    return {axis, lower.x > 0 ? std::max(low, lower.y / lower.x) : low,
            upper.x > 0 ? std::min(high, upper.y / upper.x) : high};
  }
};

}  // namespace pathflat
