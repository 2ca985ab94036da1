#pragma once

#include <variant>

#include "pathflat/geometry/cubic.h"
#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/geometry/paths/chord_arc.h"

// The four kinds of segment share one vocabulary: start, end, point, derivative, part and transformed as
// members, and the functions below.
namespace pathflat {

struct Line {
  Point start;
  Point end;

  [[nodiscard]] Point point(double t) const { return t == 1 ? end : lerp(start, end, t); }
  [[nodiscard]] Vector derivative(double /*t*/) const { return end - start; }
  [[nodiscard]] Line part(double t0, double t1) const { return {point(t0), point(t1)}; }
  [[nodiscard]] Line transformed(const Affine& m) const { return {m * start, m * end}; }
};

using Segment = std::variant<Line, Conic, Cubic, ChordArc>;

/// Adds the parameters at which the curve turns back along `axis`.
inline void add_turning_points(const Line& /*line*/, Vector /*axis*/, Parameters& /*out*/) {}
void add_turning_points(const Conic& conic, Vector axis, Parameters& out);
void add_turning_points(const Cubic& cubic, Vector axis, Parameters& out);
void add_turning_points(const ChordArc& arc, Vector axis, Parameters& out);

/// The parameters of the extremes in x and y. Every cusp is among them.
template <class Curve>
Parameters extrema(const Curve& curve) {
  Parameters found;
  add_turning_points(curve, {1, 0}, found);
  add_turning_points(curve, {0, 1}, found);
  return found;
}

template <class Curve>
Box tight_bounds(const Curve& curve) {
  Box box{curve.start, curve.start};
  box.include(curve.end);
  for (const double t : extrema(curve)) box.include(curve.point(t));
  return box;
}

/// Vectors along the curve, in order, whose cone holds every tangent. The first and the last are the
/// tangents at the ends, also where a control point lies on its end. All are zero for a mere point.
using TangentCone = std::array<Vector, 3>;
TangentCone tangent_cone(const Line& line);
TangentCone tangent_cone(const Conic& conic);
TangentCone tangent_cone(const Cubic& cubic);
/// The cone holds for up to a whole turn, as two cones of half a turn each.
TangentCone tangent_cone(const ChordArc& arc);

/// The same curve as a cubic, for a weight of 1.
Cubic elevated(const Conic& quadratic);

}  // namespace pathflat
