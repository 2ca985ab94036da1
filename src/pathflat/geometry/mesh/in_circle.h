#pragma once

#include "pathflat/geometry/areas/overlay/int_point.h"

namespace pathflat::meshing {

/// `is_in_circle` for the origin, in whole numbers throughout. `bound` is no less than the size of the
/// determinant.
bool encircles_origin(IntPoint a, IntPoint b, IntPoint c, double bound);

/// Whether `p` is strictly inside the circle through three points that turn left. It is exact.
inline bool is_in_circle(IntPoint a, IntPoint b, IntPoint c, IntPoint p) {
  struct Row {
    double x;
    double y;
    double lift;
  };
  const auto row = [p](IntPoint q) {
    const auto x = static_cast<double>(q.x - p.x);
    const auto y = static_cast<double>(q.y - p.y);
    return Row{x, y, x * x + y * y};
  };
  const Row u = row(a);
  const Row v = row(b);
  const Row w = row(c);
  const double determinant =
      u.lift * (v.x * w.y - v.y * w.x) + v.lift * (w.x * u.y - w.y * u.x) + w.lift * (u.x * v.y - u.y * v.x);
  // |v.x w.y| + |v.y w.x| is at most (v.lift + w.lift) / 2, so the terms add up to no more than the sum
  // below. Each goes through fewer than 16 roundings of 2^-53.
  const double error = 0x1p-49 * (u.lift * v.lift + v.lift * w.lift + w.lift * u.lift);
  if (std::abs(determinant) > error) return determinant > 0;
  return encircles_origin(a - p, b - p, c - p, 2 * error);
}

}  // namespace pathflat::meshing
