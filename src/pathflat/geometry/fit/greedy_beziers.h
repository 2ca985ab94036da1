#pragma once

#include "pathflat/geometry/fit/to_beziers.h"

namespace pathflat {

/// Whether two directions differ by less than rounded coordinates make of a smooth joint.
inline bool is_nearly_smooth(Vector in, Vector out) {
  constexpr double kSlope = 0.0437;  // 2.5 degrees
  return std::abs(cross(in, out)) < kSlope * dot(in, out);
}

/// A polyline that stands for a smooth curve.
struct SmoothLine {
  enum class Straights {
    last_resort,  ///< A line would make a kink.
    welcome,      ///< The line was drawn as one, so its tangents are a guess.
  };

  std::vector<Point> points;
  std::vector<Vector> tangents;  ///< Of length 1, at each point.
  Straights straights = Straights::last_resort;
};

/// Continues the path to `end` with few curves, whose Hausdorff distance from the line is proven to be within
/// the tolerance. They share their tangents at every joint. The path stands near the line's first point, and
/// `end` is near its last.
void append_greedy_beziers(const SmoothLine& line, Point end, BezierKind kind, double tolerance, Path& out);

}  // namespace pathflat
