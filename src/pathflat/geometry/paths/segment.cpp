#include "pathflat/geometry/paths/segment.h"

#include "pathflat/geometry/elementary.h"

namespace pathflat {
namespace {

/// Adds the roots of a quadratic given by its Bernstein coefficients.
void add_bernstein_roots(double first, double middle, double last, Parameters& out) {
  out.add_roots(first - 2 * middle + last, 2 * (middle - first), first);
}

/// Lets legs of a control polygon that are only rounding noise take the direction of their neighbour.
TangentCone without_empty_legs(TangentCone legs) {
  const double noise = 1e-18 * (dot(legs[0], legs[0]) + dot(legs[1], legs[1]) + dot(legs[2], legs[2]));
  const auto is_empty = [noise](Vector leg) { return dot(leg, leg) <= noise; };
  if (is_empty(legs[1])) legs[1] = is_empty(legs[0]) ? legs[2] : legs[0];
  if (is_empty(legs[0])) legs[0] = legs[1];
  if (is_empty(legs[2])) legs[2] = legs[1];
  return legs;
}

}  // namespace

void add_turning_points(const Conic& conic, Vector axis, Parameters& out) {
  add_bernstein_roots(conic.weight * dot(conic.control - conic.start, axis),
                      dot(conic.end - conic.start, axis) / 2,
                      conic.weight * dot(conic.end - conic.control, axis), out);
}

void add_turning_points(const Cubic& cubic, Vector axis, Parameters& out) {
  add_bernstein_roots(dot(cubic.control1 - cubic.start, axis), dot(cubic.control2 - cubic.control1, axis),
                      dot(cubic.end - cubic.control2, axis), out);
}

void add_turning_points(const ChordArc& arc, Vector axis, Parameters& out) {
  const double outermost = math::atan2(dot(arc.along, axis), dot(arc.across, axis));
  for (const double u : {outermost, outermost - std::copysign(kPi, outermost)}) {
    out.add((1 + u / arc.half_angle) / 2);
  }
}

TangentCone tangent_cone(const Line& line) {
  const Vector chord = line.end - line.start;
  return {chord, chord, chord};
}

TangentCone tangent_cone(const Conic& conic) {
  return without_empty_legs(
      {conic.control - conic.start, conic.end - conic.start, conic.end - conic.control});
}

TangentCone tangent_cone(const Cubic& cubic) {
  return without_empty_legs(
      {cubic.control1 - cubic.start, cubic.control2 - cubic.control1, cubic.end - cubic.control2});
}

TangentCone tangent_cone(const ChordArc& arc) {
  return without_empty_legs({arc.derivative(0), arc.derivative(0.5), arc.derivative(1)});
}

Cubic elevated(const Conic& quadratic) {
  const auto& [start, control, end, weight] = quadratic;
  return {start, lerp(start, control, 2.0 / 3), lerp(end, control, 2.0 / 3), end};
}

}  // namespace pathflat
