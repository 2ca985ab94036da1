#pragma once

#include <variant>

#include "pathflat/geometry/affine.h"

namespace pathflat {

enum class GeometryError {
  not_finite,          ///< An argument is, or the result would be, infinite or NaN.
  negative_radius,     ///< A radius is below zero.
  bad_eccentricity,    ///< The eccentricity is outside [0, 1).
  collinear_points,    ///< Three points lie on one line.
  coincident_points,   ///< Points that must differ are the same.
  point_off_ellipse,   ///< A point is farther from the ellipse than 1e-6 of its larger radius.
  degenerate_ellipse,  ///< The ellipse has a zero radius, so a point does not name one angle.
};

/// A value, or the reason why there is none. Reading the wrong one throws std::bad_variant_access.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(const T& value) : outcome_(value) {}
  Result(GeometryError error) : outcome_(error) {}

  explicit operator bool() const { return outcome_.index() == 0; }
  T operator*() const { return std::get<T>(outcome_); }
  const T* operator->() const { return &std::get<T>(outcome_); }
  [[nodiscard]] GeometryError error() const { return std::get<GeometryError>(outcome_); }

 private:
  std::variant<T, GeometryError> outcome_;
};

/// The points center + R(rotation) (radius_x cos a, radius_y sin a), over the angle a.
///
/// Every function returns the normalised form: radius_x >= radius_y >= 0, and rotation in [0, pi), or 0 when
/// the radii are equal. A zero radius gives a line segment or a point.
struct Ellipse {
  Point center;
  double radius_x = 0;
  double radius_y = 0;
  double rotation = 0;

  static Result<Ellipse> from_radii(Point center, double radius_x, double radius_y, double rotation = 0);
  /// A point between the foci gives the segment between them.
  static Result<Ellipse> from_foci(Point focus1, Point focus2, Point through);
  /// The ellipse of smallest area through three points (Steiner's circumellipse).
  static Result<Ellipse> smallest_through(Point a, Point b, Point c);
  /// `rotation` is the direction of the major axis.
  static Result<Ellipse> through(Point a, Point b, Point c, double rotation, double eccentricity);
  static Result<Ellipse> from_center(Point center, Point through, double rotation, double eccentricity);

  [[nodiscard]] Point point(double angle) const;
  /// The angle, in [0, 2 pi), of a point on the ellipse.
  [[nodiscard]] Result<double> angle_at(Point on_ellipse) const;
  /// The map that takes the unit circle to this ellipse, angle for angle.
  [[nodiscard]] Affine from_unit_circle() const;

  friend bool operator==(const Ellipse&, const Ellipse&) = default;
};

}  // namespace pathflat
