#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "pathflat/geometry/elementary.h"

// Angles are in radians and grow from the x axis towards the y axis. With y downwards, as in SVG and XAML,
// that is clockwise on screen.
namespace pathflat {

struct Vector {
  double x = 0;
  double y = 0;

  friend constexpr bool operator==(Vector, Vector) = default;
};

struct Point {
  double x = 0;
  double y = 0;

  friend constexpr bool operator==(Point, Point) = default;
};

constexpr Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y}; }
constexpr Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y}; }
constexpr Vector operator-(Vector v) { return {-v.x, -v.y}; }
constexpr Vector operator*(double k, Vector v) { return {k * v.x, k * v.y}; }
constexpr Vector operator/(Vector v, double k) { return {v.x / k, v.y / k}; }
constexpr Vector operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator+(Point p, Vector v) { return {p.x + v.x, p.y + v.y}; }
constexpr Point operator-(Point p, Vector v) { return {p.x - v.x, p.y - v.y}; }

constexpr double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Vector a, Vector b) { return a.x * b.y - a.y * b.x; }
/// The vector turned by a positive quarter turn.
constexpr Vector perpendicular(Vector v) { return {-v.y, v.x}; }
constexpr Point lerp(Point a, Point b, double t) { return a + t * (b - a); }

inline double length(Vector v) { return std::sqrt(dot(v, v)); }
inline double distance(Point a, Point b) { return length(b - a); }
inline bool is_finite(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }
inline Vector unit_vector(double angle) { return {math::cos(angle), math::sin(angle)}; }
inline double angle_of(Vector v) { return math::atan2(v.y, v.x); }
/// The signed turn from one direction to another, in [-pi, pi].
inline double angle_between(Vector from, Vector to) { return math::atan2(cross(from, to), dot(from, to)); }

/// The vector at length 1; zero stays zero.
inline Vector normalized(Vector v) {
  const double size = length(v);
  return size > 0 ? v / size : Vector{};
}

inline double distance_to_segment(Point p, Point start, Point end) {
  const Vector chord = end - start;
  const double size = dot(chord, chord);
  const double t = size > 0 ? std::clamp(dot(p - start, chord) / size, 0.0, 1.0) : 0.0;
  return length(p - start - t * chord);
}

/// An axis-aligned rectangle. The default one is empty, and grows by `include`.
struct Box {
  Point min{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Point max{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

  static constexpr Box at(Point corner, Vector size) { return {corner, corner + size}; }

  [[nodiscard]] constexpr bool empty() const { return min.x > max.x || min.y > max.y; }
  /// Zero for an empty box.
  [[nodiscard]] constexpr Vector size() const { return empty() ? Vector{} : max - min; }
  [[nodiscard]] constexpr bool has_area() const { return min.x < max.x && min.y < max.y; }
  [[nodiscard]] constexpr Box grown(double margin) const {
    return {min - Vector{margin, margin}, max + Vector{margin, margin}};
  }
  [[nodiscard]] constexpr Box intersection(const Box& other) const {
    const Box common{{std::max(min.x, other.min.x), std::max(min.y, other.min.y)},
                     {std::min(max.x, other.max.x), std::min(max.y, other.max.y)}};
    return common.empty() ? Box{} : common;
  }
  [[nodiscard]] constexpr bool touches(const Box& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
  }

  constexpr void include(const Box& other) {
    min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
    max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
  }
  constexpr void include(Point p) { include(Box{p, p}); }
};

}  // namespace pathflat
