#include "pathflat/geometry/lines/sleeve.h"

#include <optional>

#include "pathflat/geometry/lines/ray_cone.h"

// Each chord V-W stands for a stretch P..Q of the dense line, with |V - P| <= r, |W - Q| <= r, and every
// dense vertex between within r of the chord. Distance to a segment is convex, so the whole stretch is within
// r of the chord; and the stretch runs from one end of the chord to the other, so the chord is within r of
// it.
//
// W is the foot of Q on a ray that passes within r of every vertex, and Q is the point farthest from V. A
// vertex (x, y) past W = (a, 0) is then near enough too: (x - a)^2 + y^2 <= x^2 + y^2 - a^2 <= |Q - W|^2.
namespace pathflat {
namespace {

/// How many vertices may pass without getting farther from the apex. It keeps the time linear.
constexpr std::size_t kLookAhead = 32;

struct Step {
  Point vertex;
  std::size_t covered;  ///< How many of the dense vertices the chord accounts for.
  std::size_t examined;
};

/// Where the edge leaves the sleeve of the cone's outermost ray, as a vector along that ray.
std::optional<Vector> exit_along_edge(const RayCone& cone, Vector inside, Vector outside, double radius) {
  const double side = cross(cone.axis, outside) > cone.high * dot(cone.axis, outside) ? 1 : -1;
  const Vector ray = cone.ray(side > 0 ? cone.high : cone.low);
  const double from = side * cross(ray, inside);
  const double to = side * cross(ray, outside);
  if (!(from < radius && to > radius)) return std::nullopt;
  const Vector exit = inside + (radius - from) / (to - from) * (outside - inside);
  if (dot(exit, exit) < dot(inside, inside) || dot(ray, exit) <= 0) return std::nullopt;
  return dot(ray, exit) * ray;
}

/// The longest chord from the apex along the vertices. It has no length if they all lie near the apex.
Step longest_chord(Point apex, std::span<const Point> ahead, double radius) {
  std::size_t i = 0;
  while (i < ahead.size() && dot(ahead[i] - apex, ahead[i] - apex) <= square(radius)) ++i;
  if (i == ahead.size()) return {apex, i, i};

  RayCone cone = RayCone{normalized(ahead[i] - apex)}.narrowed(ahead[i] - apex, radius);
  RayCone cone_at_farthest = cone;
  std::size_t farthest = i;
  double reach = dot(ahead[i] - apex, ahead[i] - apex);
  for (++i; i < ahead.size() && i <= farthest + kLookAhead; ++i) {
    const Vector to_point = ahead[i] - apex;
    const double span = dot(to_point, to_point);
    if (span <= square(radius)) continue;
    cone = cone.narrowed(to_point, radius);
    if (cone.empty()) {
      if (i != farthest + 1) break;
      const auto exit = exit_along_edge(cone_at_farthest, ahead[farthest] - apex, to_point, radius);
      if (exit) return {apex + *exit, i, i};
      break;
    }
    if (span >= reach) {
      reach = span;
      farthest = i;
      cone_at_farthest = cone;
    }
  }
  const Vector to_farthest = ahead[farthest] - apex;
  const double slope = cone_at_farthest.slope_of(to_farthest);
  const double allowed = std::min(std::max(slope, cone_at_farthest.low), cone_at_farthest.high);
  const Vector ray = cone_at_farthest.ray(allowed);
  return {allowed == slope ? ahead[farthest] : apex + dot(ray, to_farthest) * ray, farthest + 1, i};
}

/// Calls `add(vertex, covered)` for the vertices between the apex and the goal, with how many of those
/// `ahead` the chords stand for so far. The goal must be near the edge that begins or ends at the last of
/// them.
template <class Add>
void for_each_longest_chord(Point apex, std::span<const Point> ahead, Point goal, double radius, Add&& add) {
  for (std::size_t covered = 0; !ahead.empty();) {
    Step step = longest_chord(apex, ahead, radius);
    if (step.examined == ahead.size()) {
      // From the back, where a miss is soonest found.
      const auto is_near = [&](Point p) { return p == goal || distance_to_segment(p, apex, goal) <= radius; };
      if (std::all_of(ahead.rbegin(), ahead.rend(), is_near)) break;
      // The end is in sight but not in reach. Turning half-way avoids a hook there.
      step = longest_chord(apex, ahead.first((ahead.size() + 1) / 2), radius);
    }
    covered += step.covered;
    if (step.vertex != apex) add(step.vertex, covered);
    apex = step.vertex;
    ahead = ahead.subspan(step.covered);
  }
}

}  // namespace

void append_thinned(std::span<const Point> dense, double radius, std::vector<Point>& out) {
  for_each_longest_chord(dense.front(), dense.subspan(1), dense.back(), radius,
                         [&](Point vertex, std::size_t /*covered*/) { out.push_back(vertex); });
  out.push_back(dense.back());
}

void extend_by_longest_chords(std::span<const Point> dense, const ChordEnd& goal, double radius,
                              std::vector<ChordEnd>& ends) {
  const ChordEnd apex = ends.back();
  for_each_longest_chord(apex.at, dense.subspan(apex.last + 1, goal.last - apex.last), goal.at, radius,
                         [&](Point vertex, std::size_t covered) {
                           ends.push_back({vertex, apex.last + covered});
                         });
  ends.push_back(goal);
}

}  // namespace pathflat
