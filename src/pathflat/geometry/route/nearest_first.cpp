#include "pathflat/geometry/route/nearest_first.h"

#include <algorithm>
#include <array>

#include "pathflat/geometry/index/buckets.h"
#include "pathflat/geometry/index/point_tree.h"

namespace pathflat {

Route nearest_first(std::span<const TrackVisit> tracks, std::span<const Precedence> rules, Point from) {
  constexpr std::size_t kPortsOfRing = 8;
  struct Port {
    std::uint32_t track;
    std::uint32_t vertex;
  };
  std::vector<Port> ports;
  std::vector<Point> points;
  std::vector<Range> ports_of;
  for (const TrackVisit& track : tracks) {
    const std::uint32_t begin = next_index(ports);
    const bool is_round = ends_meet(track.vertices);
    const std::size_t count = is_round ? std::min<std::size_t>(track.last(), kPortsOfRing) : 2;
    for (std::size_t i = 0; i < count; ++i) {
      const auto vertex = static_cast<std::uint32_t>(i * track.last() / (is_round ? count : 1));
      ports.push_back({next_index(ports_of), vertex});
      points.push_back(track.vertices[vertex]);
    }
    ports_of.push_back({begin, next_index(ports)});
  }
  PointTree tree(points);
  const auto shut = [&](std::uint32_t track) {
    for (std::uint32_t i = ports_of[track].begin; i < ports_of[track].end; ++i) tree.remove(i);
  };
  const Buckets followers(tracks.size(), [&](const auto& add) {
    for (const Precedence rule : rules) add(rule.earlier, rule.later);
  });
  std::vector<std::uint32_t> waits(tracks.size());
  for (const Precedence rule : rules) {
    if (waits[rule.later]++ == 0) shut(rule.later);
  }

  Route route;
  route.reserve(tracks.size());
  for (std::array<PointTree::Neighbor, 1> found{}; !tree.nearby(from, found).empty();) {
    const auto [track, vertex] = ports[found[0].id];
    route.push_back({tracks[track].vertices, tracks[track].track, vertex});
    from = route.back().end();
    shut(track);
    for (const std::uint32_t later : followers[track]) {
      if (--waits[later] > 0) continue;
      for (std::uint32_t i = ports_of[later].begin; i < ports_of[later].end; ++i) tree.restore(i);
    }
  }
  return route;
}

}  // namespace pathflat
