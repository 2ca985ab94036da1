#include "pathflat/geometry/areas/stroked_bounds.h"

#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

constexpr double kRelativeTolerance = 1e-4;

/// The bounds with round joins and caps, which are exact.
Box rounded_bounds(const Box& tight, const Pen& pen, const Affine& m) {
  const Vector reach = pen.width / 2 * Vector{math::hypot(m.a, m.c), math::hypot(m.b, m.d)};
  return {tight.min - reach, tight.max + reach};
}

}  // namespace

Box stroked_bounds(PathView path, const Pen& pen, const Affine& m) {
  Box box = path.tight_bounds(m);
  if (pen.width <= 0 || box.empty()) return box;
  const Box rounded = rounded_bounds(box, pen, m);
  const Vector reach = magnitude(path, {}) + Vector{pen.width, pen.width};
  const double tolerance =
      kRelativeTolerance * std::max(length(path.tight_bounds().size()) + pen.width, 1e-6 * length(reach));
  const Polylines rings = stroke_rings(path, pen, without_noise(tolerance, reach));
  for (const Point p : rings.points) box.include(m * p);
  // Only miters and caps set a side apart from the exact value.
  for (const auto corner : {&Box::min, &Box::max}) {
    for (const auto axis : {&Point::x, &Point::y}) {
      if (std::abs(box.*corner.*axis - rounded.*corner.*axis) <= tolerance * m.max_scale()) {
        box.*corner.*axis = rounded.*corner.*axis;
      }
    }
  }
  return box;
}

Box stroked_bounds(const Region& region, const Pen& pen, const Affine& m) {
  return region.is_plain() ? stroked_bounds(PathView(region.path), pen, m)
                           : rounded_bounds(region.bounds(m), pen, m);
}

}  // namespace pathflat
