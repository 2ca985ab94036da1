#include "pathflat/geometry/areas/overlay/lattice.h"

#include "pathflat/base/error.h"

namespace pathflat {

double reach_of(std::span<const Point> points) {
  double reach = 0;
  for (const Point p : points) {
    if (!is_finite(p)) throw Error("coordinates are too large to compute with; scale the drawing down");
    reach = std::max({reach, std::abs(p.x), std::abs(p.y)});
  }
  return reach;
}

Lattice::Lattice(double steps_per_unit, double reach) {
  constexpr int kLeastShift = 2;
  constexpr int kMostShift = 30;
  constexpr double kFinest = 1e200;  // for a grid of zero
  steps_per_unit = std::min(steps_per_unit, kFinest);
  while (reach * steps_per_unit > std::ldexp(kLargestIntCoordinate, -kLeastShift)) steps_per_unit /= 10;
  grid_.shift =
      std::clamp(std::ilogb(kLargestIntCoordinate / (reach * steps_per_unit + 1)), kLeastShift, kMostShift);
  points_per_unit_ = std::ldexp(steps_per_unit, grid_.shift);
}

void Lattice::add_borders(const Polylines& rings, std::uint32_t channel, std::vector<Border>& out) const {
  if (out.empty()) out.reserve(rings.points.size());
  for (const Polyline ring : rings) {
    IntPoint from = to_point(ring.points.back());
    for (const Point p : ring.points) {
      const IntPoint to = to_point(p);
      if (to != from) out.push_back({{from, to}, 1, channel});
      from = to;
    }
  }
}

}  // namespace pathflat
