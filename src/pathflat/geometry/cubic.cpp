#include "pathflat/geometry/cubic.h"

namespace pathflat {

Point Cubic::point(double t) const {
  if (t == 1) return end;
  const double s = 1 - t;
  return start + (3 * s * s * t * (control1 - start) + 3 * s * t * t * (control2 - start) +
                  t * t * t * (end - start));
}

Vector Cubic::derivative(double t) const {
  const double s = 1 - t;
  return 3 * (s * s * (control1 - start) + 2 * s * t * (control2 - control1) + t * t * (end - control2));
}

Cubic Cubic::part(double t0, double t1) const {
  const double third = (t1 - t0) / 3;
  const Point from = point(t0);
  const Point to = point(t1);
  return {from, from + third * derivative(t0), to - third * derivative(t1), to};
}

}  // namespace pathflat
