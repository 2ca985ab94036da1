#pragma once

#include "pathflat/geometry/paths/path.h"

// Each continues the last contour of `out` with lines and conics of weight in (0, 1].
namespace pathflat {

inline void append_conics(const Line& line, double /*tolerance*/, Path& out) { out.append(line); }
inline void append_conics(const Conic& conic, double /*tolerance*/, Path& out) { out.append(conic); }
/// Exact, in at most three conics. A flat ellipse becomes lines through its turning points.
void append_conics(const ChordArc& arc, double tolerance, Path& out);
/// Few conics within the tolerance, which share the cubic's tangent at every joint.
void append_conics(const Cubic& cubic, double tolerance, Path& out);

// The same with weights of 1.
inline void append_quadratics(const Line& line, double /*tolerance*/, Path& out) { out.append(line); }
void append_quadratics(const Conic& conic, double tolerance, Path& out);
void append_quadratics(const ChordArc& arc, double tolerance, Path& out);
void append_quadratics(const Cubic& cubic, double tolerance, Path& out);

/// If the curve lies along one straight line, appends lines through its turning points and returns true.
template <class Curve>
bool append_if_flat(const Curve& curve, double tolerance, Path& out) {
  // Far below the tolerance, so that only what is degenerate loses its curvature.
  const double thickness = tolerance / 1000;
  Vector axis;
  for (const double t : {0.25, 0.5, 0.75, 1.0}) {
    const Vector reach = curve.point(t) - curve.start;
    // Three points in a strip span a triangle of at most its thickness times their two distances.
    if (square(cross(axis, reach)) > square(thickness) * (dot(axis, axis) + dot(reach, reach)) * 2) {
      return false;
    }
    if (dot(reach, reach) > dot(axis, axis)) axis = reach;
  }
  axis = axis == Vector{} ? Vector{1, 0} : normalized(axis);
  const Affine upright{axis.x, -axis.y, axis.y, axis.x, 0, 0};
  if (tight_bounds(curve.transformed(upright)).size().y > thickness) return false;
  Parameters turns;
  add_turning_points(curve, axis, turns);
  for (const double t : turns) {
    const Point turn = curve.point(t);
    if (distance(turn, out.current_point()) > thickness && distance(turn, curve.end) > thickness) {
      out.line_to(turn);
    }
  }
  out.line_to(curve.end);
  return true;
}

}  // namespace pathflat
