#include "pathflat/geometry/fit/follows_line.h"

#include <algorithm>

// Curve and polyline are cut into pairs of a piece and a part of an edge, whose ends are within the tolerance
// of each other. What is that near to a segment is convex, so it holds a piece if it holds its control
// points. The other way follows: the piece passes square over each point of the segment, or else an end of it
// is nearer to that point than to the segment's own end. The search only chooses the pairs.
namespace pathflat {
namespace {

constexpr int kHalvingsOfPair = 6;

bool has_controls_near(const Cubic& piece, const Line& edge, double tolerance) {
  return distance_to_segment(piece.control1, edge.start, edge.end) <= tolerance &&
         distance_to_segment(piece.control2, edge.start, edge.end) <= tolerance;
}

bool has_controls_near(const Conic& piece, const Line& edge, double tolerance) {
  return distance_to_segment(piece.control, edge.start, edge.end) <= tolerance;
}

Point nearest_on_edge(Point p, const Line& edge) {
  const Vector along = edge.end - edge.start;
  const double size = dot(along, along);
  return size > 0 ? edge.point(std::clamp(dot(p - edge.start, along) / size, 0.0, 1.0)) : edge.start;
}

/// The ends are near already.
template <class Curve>
bool follows_edge(const Curve& piece, const Line& edge, double tolerance, int halvings) {
  if (has_controls_near(piece, edge, tolerance)) return true;
  const Point middle = piece.point(0.5);
  const Point foot = nearest_on_edge(middle, edge);
  return halvings < kHalvingsOfPair && distance(middle, foot) <= tolerance &&
         follows_edge(piece.part(0, 0.5), {edge.start, foot}, tolerance, halvings + 1) &&
         follows_edge(piece.part(0.5, 1), {foot, edge.end}, tolerance, halvings + 1);
}

/// From `from` on, about the first parameter whose point is nearest to `p`.
template <class Curve>
double advance_towards(const Curve& curve, double from, Point p) {
  constexpr int kSteps = 6;
  constexpr double kLongestStep = 0.25;
  constexpr double kShortStep = 2e-3;
  double t = from;
  for (int i = 0; i < kSteps; ++i) {
    const Vector velocity = curve.derivative(t);
    const double step = dot(p - curve.point(t), velocity) / dot(velocity, velocity);
    if (!std::isfinite(step)) break;
    t = std::clamp(t + std::clamp(step, -kLongestStep, kLongestStep), from, 1.0);
    if (t == 1 || (i > 0 && std::abs(step) < kShortStep)) break;
  }
  return t;
}

template <class Curve>
bool all_follow_line(std::span<const Curve> curves, std::span<const Point> line, double tolerance) {
  Point reached = line.front();
  std::size_t next = 1;
  if (!(distance(curves.front().start, reached) <= tolerance)) return false;
  for (const Curve& curve : curves) {
    const bool is_last = &curve == &curves.back();
    for (double t = 0; is_last ? next < line.size() : t < 1;) {
      const bool is_last_edge = next + 1 == line.size();
      const double until = is_last && is_last_edge ? 1 : advance_towards(curve, t, line[next]);
      // A joint of two curves lies beside some edge, which the next curve then goes on with.
      const bool ends_at_joint = !is_last && (until == 1 || is_last_edge);
      const Curve paired = curve.part(t, ends_at_joint ? 1 : until);
      const Line edge{reached,
                      ends_at_joint ? nearest_on_edge(curve.end, {reached, line[next]}) : line[next]};
      if (!(distance(paired.end, edge.end) <= tolerance) || !follows_edge(paired, edge, tolerance, 0)) {
        return false;
      }
      reached = edge.end;
      t = ends_at_joint ? 1 : until;
      if (!ends_at_joint) ++next;
    }
  }
  return true;
}

}  // namespace

bool follows_line(std::span<const Cubic> curves, std::span<const Point> line, double tolerance) {
  return all_follow_line(curves, line, tolerance);
}

bool follows_line(std::span<const Conic> curves, std::span<const Point> line, double tolerance) {
  return all_follow_line(curves, line, tolerance);
}

}  // namespace pathflat
