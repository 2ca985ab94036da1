#pragma once

#include <optional>

#include "pathflat/geometry/point.h"

namespace pathflat {

/// The map (x, y) -> (a x + c y + e, b x + d y + f), in the order of SVG's matrix(a b c d e f).
struct Affine {
  double a = 1, b = 0, c = 0, d = 1, e = 0, f = 0;

  static constexpr Affine translate(Vector by) { return {1, 0, 0, 1, by.x, by.y}; }
  static constexpr Affine scale(double x, double y) { return {x, 0, 0, y, 0, 0}; }
  /// Exact at multiples of 90 degrees.
  static Affine rotate_degrees(double degrees);
  static Affine skew_degrees(double along_x, double along_y);
  /// Maps the unit square onto the box.
  static constexpr Affine onto(const Box& box) {
    return {box.size().x, 0, 0, box.size().y, box.min.x, box.min.y};
  }

  /// Correct to rounding even when the map is nearly singular.
  [[nodiscard]] double determinant() const;
  /// Nothing for a singular map.
  [[nodiscard]] std::optional<Affine> inverse() const;
  /// The most and the least that the map stretches a length: its singular values.
  [[nodiscard]] double max_scale() const;
  [[nodiscard]] double min_scale() const;
  /// The same map, acting about `origin` instead of (0, 0).
  [[nodiscard]] Affine about(Point origin) const;

  friend constexpr bool operator==(const Affine&, const Affine&) = default;
};

constexpr Vector operator*(const Affine& m, Vector v) {
  return {m.a * v.x + m.c * v.y, m.b * v.x + m.d * v.y};
}
constexpr Point operator*(const Affine& m, Point p) { return Point{m.e, m.f} + m * (p - Point{}); }

/// The map that applies `inner` first.
constexpr Affine operator*(const Affine& outer, const Affine& inner) {
  const Vector x_axis = outer * Vector{inner.a, inner.b};
  const Vector y_axis = outer * Vector{inner.c, inner.d};
  const Point origin = outer * Point{inner.e, inner.f};
  return {x_axis.x, x_axis.y, y_axis.x, y_axis.y, origin.x, origin.y};
}

/// The bounds of the mapped box.
Box operator*(const Affine& m, const Box& box);

}  // namespace pathflat
