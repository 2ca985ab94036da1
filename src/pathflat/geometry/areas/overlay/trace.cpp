#include "pathflat/geometry/areas/overlay/trace.h"

#include <numeric>

namespace pathflat {
namespace {

class RingTracer {
 public:
  explicit RingTracer(const PlanarMap& map)
      : map_(map),
        successors_(successors_of(map)),
        loop_of_(2 * map.links.size(), kNoLink),
        place_on_walk_(map.nodes.size(), kNoLink) {
    for (std::uint32_t dart = 0; dart < loop_of_.size(); ++dart) {
      if (map_.label(dart) != 0 && loop_of_[dart] == kNoLink) walk_from(dart);
    }
    nest_loops();
  }

  void write(const Lattice& lattice, const Straightened& straight, std::vector<Polygons>& out) const {
    std::vector<Point> ring;
    std::uint32_t written_shell = kNoLink;
    for (const Loop& loop : loops_) {
      const bool is_hole = loop.first_dart != loop.shell;
      if (is_hole && loop.shell != written_shell) continue;
      ring.clear();
      for (const std::uint32_t dart : loop.darts.of(darts_)) {
        if (!straight.is_skipped[map_.tail(dart)]) {
          ring.push_back(lattice.to_point(straight.places[map_.tail(dart)]));
        }
      }
      if (ring.size() < 3) continue;
      written_shell = loop.shell;
      Polygons& polygons = out.at(static_cast<std::size_t>(map_.label(loop.first_dart) - 1));
      polygons.rings.add({ring, Closure::closed});
      polygons.holes.push_back(is_hole);
    }
  }

 private:
  struct Loop {
    Range darts;
    /// Of the lower link at its first node. It runs along the link in an outer ring, and against it in a
    /// hole.
    std::uint32_t first_dart;
    std::uint32_t shell;  ///< The first dart of its face's outer ring.
  };

  /// Walks once around a face's edge, and takes a loop off the walk whenever it comes to a node again.
  void walk_from(std::uint32_t dart) {
    for (; loop_of_[dart] == kNoLink; dart = successors_[dart]) {
      place_on_walk_[map_.tail(dart)] = next_index(walk_);
      walk_.push_back(dart);
      const std::uint32_t begin = place_on_walk_[map_.tail(dart ^ 1)];
      if (begin == kNoLink) continue;
      const auto loop = std::span(walk_).subspan(begin);
      const std::uint32_t first_dart = std::ranges::min(loop);
      const auto lowest = std::ranges::min_element(loop, {}, [&](std::uint32_t d) { return map_.tail(d); });
      std::rotate(loop.begin(), lowest, loop.end());
      for (const std::uint32_t member : loop) {
        loop_of_[member] = next_index(loops_);
        place_on_walk_[map_.tail(member)] = kNoLink;
      }
      loops_.push_back({{next_index(darts_), next_index(darts_) + next_index(loop)}, first_dart, first_dart});
      darts_.insert(darts_.end(), loop.begin(), loop.end());
      walk_.resize(begin);
    }
  }

  /// Below a hole lies its face's outer ring, or an earlier hole of the same face.
  void nest_loops() {
    for (std::uint32_t dart = 1; dart < loop_of_.size(); dart += 2) {
      if (loop_of_[dart] == kNoLink || loops_[loop_of_[dart]].first_dart != dart) continue;
      loops_[loop_of_[dart]].shell = loops_[loop_of_[std::size_t{2} * map_.links[dart / 2].floor]].shell;
    }
    std::ranges::sort(loops_, {}, [](const Loop& loop) { return std::pair(loop.shell, loop.first_dart); });
  }

  const PlanarMap& map_;
  std::vector<std::uint32_t> successors_;
  std::vector<std::uint32_t> loop_of_;
  std::vector<std::uint32_t> place_on_walk_;
  std::vector<std::uint32_t> walk_;
  std::vector<std::uint32_t> darts_;
  std::vector<Loop> loops_;
};

}  // namespace

/// The sharpest turn to the left keeps to the same face.
std::vector<std::uint32_t> successors_of(const PlanarMap& map) {
  std::vector<std::uint32_t> successors(2 * map.links.size());
  std::vector<std::uint32_t> ends(map.nodes.size() + 1);
  for (std::uint32_t dart = 0; dart < successors.size(); ++dart) ++ends[map.tail(dart) + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<std::uint32_t> leaving(successors.size());
  for (std::uint32_t dart = 0; dart < successors.size(); ++dart) leaving[ends[map.tail(dart)]++] = dart;
  for (std::uint32_t node = 0, begin = 0; node < map.nodes.size(); begin = ends[node++]) {
    const auto fan = std::span(leaving).subspan(begin, ends[node] - begin);
    const auto heading = [&](std::uint32_t dart) {
      return map.center(map.tail(dart ^ 1)) - map.center(node);
    };
    if (fan.size() > 2) {
      std::ranges::sort(fan, [&](std::uint32_t a, std::uint32_t b) {
        return a % 2 != b % 2 ? a % 2 == 0 : turn(heading(a), heading(b)) > 0;
      });
    }
    for (std::size_t i = 0; i < fan.size(); ++i) successors[fan[i] ^ 1] = fan[(i == 0 ? fan.size() : i) - 1];
  }
  return successors;
}

std::vector<Polygons> trace(const PlanarMap& map, Label label_count, const Lattice& lattice,
                            Vertices vertices) {
  std::vector<Polygons> faces(static_cast<std::size_t>(label_count));
  RingTracer(map).write(lattice, straighten(map, vertices), faces);
  return faces;
}

}  // namespace pathflat
