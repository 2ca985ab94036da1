#include "pathflat/geometry/areas/overlay/straighten.h"

#include "pathflat/geometry/point.h"

namespace pathflat {
namespace {

struct Junction {
  std::uint32_t degree = 0;
  std::array<std::uint32_t, 2> links{};
};

double distance_from_chord(IntPoint p, IntPoint a, IntPoint b) {
  const auto near_origin = [&](IntPoint q) {
    return Point{static_cast<double>(q.x - p.x), static_cast<double>(q.y - p.y)};
  };
  return distance_to_segment({}, near_origin(a), near_origin(b));
}

}  // namespace

Straightened straighten(const PlanarMap& map, Vertices vertices) {
  Straightened out{map.nodes, std::vector<bool>(map.nodes.size()), map.links};
  if (vertices != Vertices::true_corners) {
    for (IntPoint& place : out.places) place = map.pixels.center(place);
  }
  if (vertices == Vertices::grid_all) return out;

  std::vector<Junction> junctions(map.nodes.size());
  for (std::uint32_t i = 0; i < map.links.size(); ++i) {
    for (const std::uint32_t node : {map.links[i].from, map.links[i].to}) {
      junctions[node].links[junctions[node].degree++ % 2] = i;
    }
  }
  const double allowed = 3 * static_cast<double>(map.pixels.half());
  std::vector<double> strayed(map.links.size());  // a bound for the nodes that each link has skipped
  for (std::uint32_t node = 0; node < junctions.size(); ++node) {
    if (junctions[node].degree != 2) continue;
    const auto [first, second] = junctions[node].links;
    Link& kept = out.links[first];
    Link& merged = out.links[second];
    const std::uint32_t before = kept.from == node ? kept.to : kept.from;
    const std::uint32_t after = merged.from == node ? merged.to : merged.from;
    if (before == after) continue;
    const IntSegment chord{out.places[before], out.places[after]};
    if (vertices == Vertices::true_corners) {
      const double stray = std::max(strayed[first], strayed[second]) +
                           distance_from_chord(out.places[node], chord.from, chord.to);
      if (stray > allowed) continue;
      strayed[first] = stray;
    } else if (chord.side_of(out.places[node]) != 0) {
      continue;
    }
    out.is_skipped[node] = true;
    (kept.from == node ? kept.from : kept.to) = after;
    merged.to = merged.from;
    std::ranges::replace(junctions[after].links, second, first);
  }
  std::erase_if(out.links, [](const Link& link) { return link.from == link.to; });
  return out;
}

}  // namespace pathflat
