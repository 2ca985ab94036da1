#include "pathflat/geometry/fit/polyline_joints.h"

#include <algorithm>
#include <numeric>

#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {
namespace {

/// Whether the vertex is like one of its neighbours, as on a polygon for a small circle.
bool is_regular_turn(std::span<const Point> line, std::size_t at) {
  constexpr double kMostUneven = 3;
  const auto turn_at = [&](std::size_t i) {
    return angle_between(line[i] - line[i - 1], line[i + 1] - line[i]);
  };
  const double turn = turn_at(at);
  const auto is_like = [&](std::size_t i) { return i > 0 && i + 1 < line.size() && turn_at(i) / turn > 0.4; };
  const double ratio = distance(line[at - 1], line[at]) / distance(line[at], line[at + 1]);
  return std::abs(turn) < kPi / 3 && ratio < kMostUneven && ratio > 1 / kMostUneven &&
         (is_like(at - 1) || is_like(at + 1));
}

/// Whether a vertex between two lines is the end of one that is straight by intent.
bool ends_straight_line(std::span<const Point> line, std::size_t at, double tolerance) {
  // As the chord of a curve, the longer edge would have a sagitta of its length times the turn, over 8.
  const Vector in = line[at] - line[at - 1];
  const Vector out = line[at + 1] - line[at];
  return square(cross(in, out)) > square(4 * tolerance) * std::min(dot(in, in), dot(out, out));
}

}  // namespace

std::vector<std::size_t> true_joints_among(std::span<const std::size_t> joints, std::span<const Point> line,
                                           double tolerance) {
  const std::vector<std::size_t> corners = corners_among(joints, line, tolerance);
  std::vector<std::size_t> found;
  for (const std::size_t joint : joints) {
    const bool is_corner = std::ranges::binary_search(corners, joint) && !is_regular_turn(line, joint);
    if (is_corner || ends_straight_line(line, joint, tolerance)) found.push_back(joint);
  }
  return found;
}

std::vector<std::size_t> true_joints(std::span<const Point> line, double tolerance) {
  if (line.size() < 3) return {};
  std::vector<std::size_t> joints(line.size() - 2);
  std::iota(joints.begin(), joints.end(), 1);
  return true_joints_among(joints, line, tolerance);
}

}  // namespace pathflat
