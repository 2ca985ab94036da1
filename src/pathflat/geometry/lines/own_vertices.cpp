#include "pathflat/geometry/lines/own_vertices.h"

#include <algorithm>

namespace pathflat {
namespace {

/// The fine line of a curve turns by less at each vertex, unless the curve is about as small as the
/// tolerance.
constexpr double kCornerCosine = 0.85;

/// Whether one chord can stand for the vertices. The line runs from one of its ends to the other, so it is
/// then near all of the chord too.
bool fits_one_chord(std::span<const Point> points, double tolerance) {
  return std::ranges::all_of(
      points, [&](Point p) { return distance_to_segment(p, points.front(), points.back()) <= tolerance; });
}

void append_smooth_run(std::span<const Point> points, double tolerance, std::vector<Point>& out) {
  while (points.size() > 1) {
    std::size_t fits = 1;
    std::size_t fails = points.size();
    while (fails - fits > 1) {
      const std::size_t trial = std::min(2 * fits, (fits + fails) / 2);
      (fits_one_chord(points.first(trial + 1), tolerance) ? fits : fails) = trial;
    }
    out.push_back(points[fits]);
    points = points.subspan(fits);
  }
}

}  // namespace

void append_own_vertices(std::span<const Point> points, double tolerance, std::vector<Point>& out) {
  out.push_back(points.front());
  std::size_t first = 0;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    if (dot(normalized(points[i] - points[i - 1]), normalized(points[i + 1] - points[i])) > kCornerCosine) {
      continue;
    }
    append_smooth_run(points.subspan(first, i + 1 - first), tolerance, out);
    first = i;
  }
  append_smooth_run(points.subspan(first), tolerance, out);
}

}  // namespace pathflat
