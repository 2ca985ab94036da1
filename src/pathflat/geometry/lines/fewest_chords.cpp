#include "pathflat/geometry/lines/fewest_chords.h"

#include <algorithm>
#include <array>
#include <utility>

#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/lines/ray_cone.h"

// The longest chord often ends where the next one has a bad start. So several ends are tried for each chord,
// and the one is taken from which the next gets farthest.
//
// The proof is that of sleeve.cpp. A chord of length a, on a ray that passes within r of a vertex p, is
// itself within r of p if a^2 >= |p|^2 - r^2.
namespace pathflat {
namespace {

/// Of the vertices that the longest chord stands for, the shares after which an end is tried.
constexpr std::array kChordShares{1.0, 0.85, 0.6};
/// Vertices that may pass without getting farther from the apex, beyond as many as have been taken in.
constexpr std::size_t kSpareVertices = 32;

/// The chords from an apex that stand for all vertices up to `last`, of which that one is farthest away.
struct Fan {
  std::size_t last = 0;
  RayCone cone;
};

/// Calls `visit` with ever longer fans. Returns whether the rays pass near all the vertices that are left.
template <class Visit>
bool for_each_fan(std::span<const Point> dense, const ChordEnd& apex, double radius, Visit&& visit) {
  RayCone cone;
  double reach = 0;
  std::size_t farthest = dense.size();
  for (std::size_t i = apex.last + 1; i < dense.size(); ++i) {
    if (i + apex.last > 2 * farthest + kSpareVertices) return false;
    const Vector to_point = dense[i] - apex.at;
    const double span = dot(to_point, to_point);
    if (span <= square(radius)) continue;
    if (reach == 0) cone.axis = normalized(to_point);
    cone = cone.narrowed(to_point, radius);
    if (cone.empty()) return false;
    if (span < reach) continue;
    reach = span;
    farthest = i;
    visit(Fan{i, cone});
  }
  return true;
}

/// How far a ray from the origin stays within the radius of the edge, whose start it passes that near.
double exit_from_edge(Vector ray, Vector start, Vector end, double radius) {
  const Vector a{dot(ray, start), cross(ray, start)};
  const Vector b{dot(ray, end), cross(ray, end)};
  const auto exit_from_disc = [&](Vector p) {
    return p.x + std::sqrt(std::max(square(radius) - square(p.y), 0.0));
  };
  double exit = exit_from_disc(a);
  if (b.x > a.x && b.y != a.y) {
    // The disc that reaches farthest is the one whose rim is parallel to the edge where the ray leaves it.
    const double best_y = std::copysign(radius * normalized(b - a).x, b.y - a.y);
    const double share = std::clamp((best_y - a.y) / (b.y - a.y), 0.0, 1.0);
    exit = std::max(exit, exit_from_disc(a + share * (b - a)));
  }
  return exit;
}

class ChordSearch {
 public:
  explicit ChordSearch(double radius) : radius_(radius) {}

  /// Continues the line, which ends on one of the dense vertices, to the last of them.
  void extend(std::span<const Point> dense, std::vector<ChordEnd>& line) {
    dense_ = dense;
    const std::size_t first = line.size();
    for (Outlook outlook = outlook_from(line.back()); !outlook.reaches_goal; line.push_back(outlook.apex)) {
      outlook = best_end_from(outlook.apex);
    }
    line.push_back(goal());
    for (std::size_t i = first; i + 1 < line.size(); ++i) settle(line[i - 1], line[i], line[i + 1]);
  }

 private:
  /// How well the line can go on from a vertex.
  struct Outlook {
    ChordEnd apex;
    bool reaches_goal = false;
    std::size_t reach = 0;  ///< The last vertex that a chord can stand for.
    double freedom = 0;     ///< How wide the fan is there.
  };

  [[nodiscard]] ChordEnd goal() const { return {dense_.back(), dense_.size() - 1}; }

  [[nodiscard]] Outlook outlook_from(const ChordEnd& apex) const {
    Fan longest;
    const bool sees_goal = for_each_fan(dense_, apex, radius_, [&](const Fan& fan) { longest = fan; });
    const bool is_all_near = longest.last == 0;
    return {apex, is_all_near || (sees_goal && chord_fits(dense_, apex, goal(), radius_)), longest.last,
            (longest.cone.high - longest.cone.low) * distance(apex.at, dense_[longest.last])};
  }

  /// Each end is over half-way along the longest chord, which keeps the time linear.
  Outlook best_end_from(const ChordEnd& apex) {
    fans_.clear();
    for_each_fan(dense_, apex, radius_, [&](const Fan& fan) { fans_.push_back(fan); });
    Outlook best;
    const Fan* tried = nullptr;
    for (const double share : kChordShares) {
      const auto covered =
          static_cast<std::size_t>(share * static_cast<double>(fans_.back().last - apex.last));
      const Fan& fan = *std::ranges::lower_bound(fans_, apex.last + covered, {}, &Fan::last);
      if (std::exchange(tried, &fan) != &fan) try_ends(apex.at, fan, best);
    }
    return best;
  }

  void try_ends(Point apex, const Fan& fan, Outlook& best) const {
    const auto try_end = [&](Point end) {
      if (best.reaches_goal) return;
      const Outlook outlook = outlook_from({end, fan.last});
      if (outlook.reaches_goal ||
          std::pair(outlook.reach, outlook.freedom) > std::pair(best.reach, best.freedom)) {
        best = outlook;
      }
    };
    const Vector to_last = dense_[fan.last] - apex;
    const Vector to_next = dense_[std::min(fan.last + 1, dense_.size() - 1)] - apex;
    if (fan.cone.holds(to_last)) try_end(dense_[fan.last]);
    for (const double slope : {fan.cone.low, fan.cone.high}) {
      const Vector ray = fan.cone.ray(slope);
      try_end(apex + dot(ray, to_last) * ray);
      try_end(apex + exit_from_edge(ray, to_last, to_next, radius_) * ray);
    }
  }

  /// Puts a vertex back on the dense line, where that stands out most, if it costs nothing.
  void settle(const ChordEnd& before, ChordEnd& vertex, const ChordEnd& after) const {
    const std::size_t peak = farthest_from_chord(dense_, before.last + 1, after.last, {before.at, after.at});
    const ChordEnd settled{dense_[peak], peak};
    if (chord_fits(dense_, before, settled, radius_) && chord_fits(dense_, settled, after, radius_)) {
      vertex = settled;
    }
  }

  double radius_;
  std::span<const Point> dense_;
  std::vector<Fan> fans_;
};

}  // namespace

bool chord_fits(std::span<const Point> dense, const ChordEnd& from, const ChordEnd& to, double radius) {
  return std::ranges::all_of(dense.subspan(from.last + 1, to.last - from.last), [&](Point p) {
    return p == to.at || distance_to_segment(p, from.at, to.at) <= radius;
  });
}

void extend_by_fewest_chords(std::span<const Point> dense, double radius, std::vector<ChordEnd>& ends) {
  ChordSearch(radius).extend(dense, ends);
}

}  // namespace pathflat
