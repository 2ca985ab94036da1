#include "pathflat/geometry/lines/corners.h"

namespace pathflat {

bool is_polyline_corner(std::span<const Point> line, std::size_t at, double tolerance) {
  const Point vertex = line[at];
  if (distance_to_segment(vertex, line[at - 1], line[at + 1]) > 2 * tolerance) return true;
  if (!is_sharp(vertex - line[at - 1], line[at + 1] - vertex)) return false;
  const double surroundings = 4 * tolerance;
  std::size_t back = 1;
  while (back < at && distance(line[at - back], vertex) < surroundings) back = std::min(2 * back, at);
  const std::size_t rest = line.size() - 1 - at;
  std::size_t on = 1;
  while (on < rest && distance(line[at + on], vertex) < surroundings) on = std::min(2 * on, rest);
  return distance_to_segment(vertex, line[at - back], line[at + on]) > tolerance;
}

}  // namespace pathflat
