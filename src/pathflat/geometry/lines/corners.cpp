#include "pathflat/geometry/lines/corners.h"

#include <algorithm>
#include <iterator>

#include "pathflat/geometry/lines/ray_cone.h"

namespace pathflat {
namespace {

// In tolerances.
/// How far an arm may stray from a straight line. The arms of a smooth curve then turn by too little to stand
/// out: a vertex is at most four times this from the line between its neighbours.
constexpr double kArmRoughness = 0.2;
/// An oblique corner needs arms this long. Shorter ones are the wiggles of a coast.
constexpr double kShortestArm = 4;

/// The cosine of an angle that is a degree from square.
constexpr double kSquareCosine = 0.0175;

/// The first vertex after `first` that a straight arm from there cannot take in, or else the line's size.
std::size_t arm_limit(std::span<const Point> line, std::size_t first, double roughness) {
  RayCone cone;
  double reach = 0;
  for (std::size_t i = first + 1; i < line.size(); ++i) {
    const Vector to_point = line[i] - line[first];
    const double span = length(to_point);
    if (span < reach - roughness) return i;
    reach = std::max(reach, span);
    if (dot(to_point, to_point) <= square(roughness)) continue;
    if (cone.axis == Vector{}) cone.axis = to_point / span;
    if (!cone.holds(to_point)) return i;
    cone = cone.narrowed(to_point, roughness);
  }
  return line.size();
}

/// The vertices between straight arms, with the line's ends.
std::vector<std::size_t> arm_ends(std::span<const Point> line, double roughness) {
  std::vector<std::size_t> ends{0};
  for (std::size_t last_limit = 0;;) {
    const std::size_t first = ends.back();
    const std::size_t limit = arm_limit(line, first, roughness);
    if (limit == line.size()) break;
    // The arm has run on a little past its corner. To go back only if much of it is new keeps the time
    // linear.
    const bool is_new = limit > last_limit && limit - first <= 8 * (limit - last_limit);
    ends.push_back(is_new ? farthest_from_chord(line, first + 1, limit, {line[first], line[limit]})
                          : limit - 1);
    last_limit = std::max(last_limit, limit);
  }
  ends.push_back(line.size() - 1);
  return ends;
}

bool is_square(Vector in, Vector out) {
  return std::abs(dot(in, out)) < kSquareCosine * length(in) * length(out);
}

bool is_corner_between(Point before, Point vertex, Point after, double tolerance) {
  const Vector in = vertex - before;
  const Vector out = after - vertex;
  return distance_to_segment(vertex, before, after) > (is_sharp(in, out) ? 1 : 2) * tolerance &&
         (std::min(length(in), length(out)) >= kShortestArm * tolerance || is_square(in, out));
}

bool is_rectangle_ring(std::span<const Point> line) {
  if (line.size() != 5 || line.front() != line.back()) return false;
  const auto is_square_at = [&](std::size_t i) {
    return is_square(line[i] - line[i - 1], line[i + 1] - line[i]);
  };
  return is_square_at(1) && is_square_at(2) && is_square_at(3);
}

}  // namespace

std::size_t farthest_from_chord(std::span<const Point> line, std::size_t begin, std::size_t end,
                                const Line& chord) {
  std::size_t farthest = begin;
  double most = 0;
  for (std::size_t i = begin; i < end; ++i) {
    const double away = distance_to_segment(line[i], chord.start, chord.end);
    if (away < most) continue;
    most = away;
    farthest = i;
  }
  return farthest;
}

std::vector<std::size_t> polyline_corners(std::span<const Point> line, double tolerance) {
  if (line.size() < 3) return {};
  if (is_rectangle_ring(line)) return {1, 2, 3};
  const std::vector<std::size_t> ends = arm_ends(line, kArmRoughness * tolerance);
  std::vector<std::size_t> corners;
  for (std::size_t i = 1; i + 1 < ends.size(); ++i) {
    if (is_corner_between(line[ends[i - 1]], line[ends[i]], line[ends[i + 1]], tolerance)) {
      corners.push_back(ends[i]);
    }
  }
  return corners;
}

std::vector<std::size_t> corners_among(std::span<const std::size_t> joints, std::span<const Point> line,
                                       double tolerance) {
  std::vector<std::size_t> corners;
  if (!joints.empty()) {
    std::ranges::set_intersection(joints, polyline_corners(line, tolerance), std::back_inserter(corners));
  }
  return corners;
}

}  // namespace pathflat
