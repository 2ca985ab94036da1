#pragma once

#include "pathflat/geometry/areas/overlay/int_point.h"

namespace pathflat::meshing {

/// `is_in_circle` for the origin, in whole numbers throughout.
bool encircles_origin(IntPoint a, IntPoint b, IntPoint c);

/// Whether `p` is strictly inside the circle through three points that turn left. It is exact.
inline bool is_in_circle(IntPoint a, IntPoint b, IntPoint c, IntPoint p) {
  // The determinant of the rows (x, y, x^2 + y^2). Its roundings add up to less than 2^-49 of `size`.
  double determinant = 0;
  double size = 0;
  const auto add = [&](IntPoint u, IntPoint v, IntPoint w) {
    const auto times = [](std::int64_t s, std::int64_t t) {
      return static_cast<double>(s) * static_cast<double>(t);
    };
    const double lift = times(u.x, u.x) + times(u.y, u.y);
    determinant += lift * (times(v.x, w.y) - times(v.y, w.x));
    size += lift * (std::abs(times(v.x, w.y)) + std::abs(times(v.y, w.x)));
  };
  add(a - p, b - p, c - p);
  add(b - p, c - p, a - p);
  add(c - p, a - p, b - p);
  // Small products of whole numbers are not rounded at all.
  if (std::abs(determinant) > 0x1p-49 * size || size < 0x1p52) return determinant > 0;
  return encircles_origin(a - p, b - p, c - p);
}

}  // namespace pathflat::meshing
