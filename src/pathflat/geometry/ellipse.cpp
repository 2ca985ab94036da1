#include "pathflat/geometry/ellipse.h"

#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/geometry/numeric/principal_axes.h"

namespace pathflat {
namespace {

bool are_collinear(Vector a, Vector b) {
  return std::abs(cross(a, b)) <= 8 * kEpsilon * length(a) * length(b);
}

/// The ellipse of major radius 1 about the origin.
Result<Ellipse> unit_ellipse(double rotation, double eccentricity) {
  if (!(eccentricity >= 0 && eccentricity < 1)) return GeometryError::bad_eccentricity;
  return Ellipse::from_radii({}, 1, std::sqrt((1 - eccentricity) * (1 + eccentricity)), rotation);
}

/// A vector as it is seen where the ellipse is the unit circle.
Vector to_circle_space(const Ellipse& ellipse, Vector v) {
  const Vector axis = unit_vector(ellipse.rotation);
  return {dot(axis, v) / ellipse.radius_x, cross(axis, v) / ellipse.radius_y};
}

}  // namespace

Result<Ellipse> Ellipse::from_radii(Point center, double radius_x, double radius_y, double rotation) {
  if (!is_finite(center) || !is_finite({radius_x, radius_y}) || !std::isfinite(rotation)) {
    return GeometryError::not_finite;
  }
  if (radius_x < 0 || radius_y < 0) return GeometryError::negative_radius;
  return principal_axes(Ellipse{center, radius_x, radius_y, rotation}).ellipse;
}

Result<Ellipse> Ellipse::from_foci(Point focus1, Point focus2, Point through) {
  const Vector u = through - focus1;
  const Vector v = through - focus2;
  // minor^2 = (|u||v| + u.v) / 2, which cancels for a thin ellipse unless written through u x v.
  const double product = length(u) * length(v);
  const double doubled = dot(u, v) >= 0 ? product + dot(u, v) : square(cross(u, v)) / (product - dot(u, v));
  const double major = (length(u) + length(v)) / 2;
  const double minor = focus1 == focus2 ? major : std::min(std::sqrt(doubled / 2), major);
  return from_radii(lerp(focus1, focus2, 0.5), major, minor, angle_of(focus2 - focus1));
}

Result<Ellipse> Ellipse::smallest_through(Point a, Point b, Point c) {
  if (!is_finite(a) || !is_finite(b) || !is_finite(c)) return GeometryError::not_finite;
  if (are_collinear(b - a, c - a)) return GeometryError::collinear_points;
  // The image of the unit circle under the map that takes an inscribed equilateral triangle to a, b, c.
  const Vector to_center = (b - a + (c - a)) / 3;
  const Vector conjugate = (b - c) / std::numbers::sqrt3;
  const Affine map{-to_center.x, -to_center.y, conjugate.x, conjugate.y, 0, 0};
  const Ellipse shape = principal_axes(map, map.determinant()).ellipse;
  return from_radii(a + to_center, shape.radius_x, shape.radius_y, shape.rotation);
}

Result<Ellipse> Ellipse::through(Point a, Point b, Point c, double rotation, double eccentricity) {
  const auto unit = unit_ellipse(rotation, eccentricity);
  if (!unit) return unit;
  if (!is_finite(a) || !is_finite(b) || !is_finite(c)) return GeometryError::not_finite;
  if (are_collinear(b - a, c - a)) return GeometryError::collinear_points;
  const Vector u = to_circle_space(*unit, b - a);
  const Vector v = to_circle_space(*unit, c - a);
  const Vector circumcenter = perpendicular(dot(v, v) * u - dot(u, u) * v) / (2 * cross(u, v));
  return from_center(a + unit->from_unit_circle() * circumcenter, a, rotation, eccentricity);
}

Result<Ellipse> Ellipse::from_center(Point center, Point through, double rotation, double eccentricity) {
  const auto unit = unit_ellipse(rotation, eccentricity);
  if (!unit) return unit;
  const double major = length(to_circle_space(*unit, through - center));
  return from_radii(center, major, major * unit->radius_y, rotation);
}

Point Ellipse::point(double angle) const { return center + from_unit_circle() * unit_vector(angle); }

Result<double> Ellipse::angle_at(Point on_ellipse) const {
  constexpr double kSlack = 1e-6;
  if (radius_x == 0 || radius_y == 0) return GeometryError::degenerate_ellipse;
  const double angle = angle_of(to_circle_space(*this, on_ellipse - center));
  if (!is_finite(on_ellipse) || !std::isfinite(angle)) return GeometryError::not_finite;
  const double major = std::max(std::abs(radius_x), std::abs(radius_y));
  if (distance(point(angle), on_ellipse) > kSlack * major) return GeometryError::point_off_ellipse;
  return wrap(angle, kTurn);
}

Affine Ellipse::from_unit_circle() const {
  const Vector axis = unit_vector(rotation);
  return {radius_x * axis.x, radius_x * axis.y, -radius_y * axis.y, radius_y * axis.x, center.x, center.y};
}

}  // namespace pathflat
