#include "pathflat/geometry/lines/chord_error.h"

namespace pathflat {
namespace {

/// The maximum of |3 t (1 - t) ((1 - t) first + t second)| on [0, 1].
double peak_height(double first, double second) {
  // With s = 2 t - 1 this is 3/8 (1 - s^2) |e + f s|, whose derivative is a quadratic with the root below.
  const double e = std::abs(first + second);
  const double f = second - first;
  const double root = std::sqrt(e * e + 3 * f * f);
  return root > 0 ? square(2 * e + root) / (12 * (e + root)) : 0;
}

}  // namespace

double chord_error(const Conic& conic, double t0, double t1) {
  // The control point's share of any point is at most w / (1 + w), and distance to a segment is convex.
  const Conic piece = conic.part(t0, t1);
  return piece.weight / (1 + piece.weight) * distance_to_segment(piece.control, piece.start, piece.end);
}

double chord_error(const Cubic& cubic, double t0, double t1) {
  const Cubic piece = cubic.part(t0, t1);
  const Vector chord = piece.end - piece.start;
  const double span = length(chord);
  const Vector axis = span > 0 ? chord / span : Vector{1, 0};
  const Vector first = piece.control1 - piece.start;
  const Vector second = piece.control2 - piece.start;
  const double height = peak_height(cross(axis, first), cross(axis, second));
  if (std::min(dot(axis, first), dot(axis, second)) >= 0 &&
      std::max(dot(axis, first), dot(axis, second)) <= span) {
    return height;
  }
  Parameters turns;
  add_turning_points(piece, axis, turns);
  double overshoot = 0;
  for (const double t : turns) {
    const double along = dot(axis, piece.point(t) - piece.start);
    overshoot = std::max({overshoot, -along, along - span});
  }
  return std::sqrt(square(height) + square(overshoot));
}

double chord_error(const ChordArc& arc, double t0, double t1) {
  const Vector middle = unit_vector((t0 + t1 - 1) * arc.half_angle);
  const Vector along = arc.axes() * perpendicular(middle);
  const Vector across = arc.axes() * middle;
  const Vector quarter = unit_vector((t1 - t0) * arc.half_angle / 2);
  const double sagitta = 2 * square(quarter.y);  // 1 - cos h
  const double reach = length(along);
  if (reach == 0) return length(across) * sagitta;
  const double height = std::abs(cross(along, across)) / reach * sagitta;
  // Along the chord the piece is at reach sin u + lean (cos u - cos h), which turns at tan u = reach / lean.
  const double lean = std::abs(dot(along, across)) / reach;
  const Vector half{1 - sagitta, 2 * quarter.x * quarter.y};
  if (lean * half.y <= reach * half.x) return height;
  const Vector turning{lean, reach};
  const double overshoot = length(turning) * square(length(normalized(turning) - half)) / 2;
  return std::sqrt(square(height) + square(overshoot));
}

}  // namespace pathflat
