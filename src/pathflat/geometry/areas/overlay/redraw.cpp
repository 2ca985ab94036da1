#include "pathflat/geometry/areas/overlay/redraw.h"

namespace pathflat {

Border border_between(Point from, Point to, Pixels pixels, std::int32_t weight, std::uint32_t channel) {
  const auto center_of = [&](Point p) { return pixels.center(IntPoint{std::llrint(p.x), std::llrint(p.y)}); };
  return {{center_of(from), center_of(to)}, weight, channel};
}

PlanarMap redrawn(const PlanarMap& map, std::vector<Border> borders, const Labeller& labeller) {
  std::erase_if(borders, [](const Border& border) { return border.weight == 0 || border.from == border.to; });
  map.add_borders(0, borders);
  PlanarMap result = overlay(std::move(borders), map.pixels, labeller);
  // Both have their nodes in the order of their centres.
  std::uint32_t old = 0;
  for (std::uint32_t node = 0; node < result.nodes.size(); ++node) {
    while (old < map.nodes.size() && map.center(old) < result.center(node)) ++old;
    if (old < map.nodes.size() && map.center(old) == result.center(node)) result.nodes[node] = map.nodes[old];
  }
  return result;
}

}  // namespace pathflat
