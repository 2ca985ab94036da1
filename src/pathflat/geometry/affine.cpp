#include "pathflat/geometry/affine.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {

Affine Affine::rotate_degrees(double degrees) {
  const double within_turn = std::remainder(degrees, 360);
  Vector axis = unit_vector(to_radians(within_turn));
  if (std::remainder(within_turn, 90) == 0) axis = {std::round(axis.x), std::round(axis.y)};
  return {axis.x, axis.y, -axis.y, axis.x, 0, 0};
}

Affine Affine::skew_degrees(double along_x, double along_y) {
  return {1, math::tan(to_radians(along_y)), math::tan(to_radians(along_x)), 1, 0, 0};
}

double Affine::determinant() const { return math::difference_of_products(a, d, b, c); }

std::optional<Affine> Affine::inverse() const {
  const double det = determinant();
  if (!std::isnormal(det)) return std::nullopt;
  return Affine{d / det, -b / det, -c / det, a / det, 0, 0} * translate({-e, -f});
}

double Affine::max_scale() const {
  if (b == 0 && c == 0) return std::max(std::abs(a), std::abs(d));
  // The map is a similarity plus a mirrored similarity, and their scales add up.
  return (math::hypot(a + d, b - c) + math::hypot(a - d, b + c)) / 2;
}

double Affine::min_scale() const {
  if (b == 0 && c == 0) return std::min(std::abs(a), std::abs(d));
  const double largest = max_scale();
  return std::min(std::abs(determinant()) / largest, largest);
}

Affine Affine::about(Point origin) const {
  return translate(origin - Point{}) * *this * translate(Point{} - origin);
}

Box operator*(const Affine& m, const Box& box) {
  Box mapped;
  if (box.empty()) return mapped;
  for (const Point corner : {box.min, box.max, Point{box.min.x, box.max.y}, Point{box.max.x, box.min.y}}) {
    mapped.include(m * corner);
  }
  return mapped;
}

}  // namespace pathflat
