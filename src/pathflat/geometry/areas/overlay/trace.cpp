#include "pathflat/geometry/areas/overlay/trace.h"

#include <numeric>

// A dart is a link taken in one direction, with its face on the left: 2 i runs along link i, and 2 i + 1
// against it.
namespace pathflat {
namespace {

class RingTracer {
 public:
  explicit RingTracer(const PlanarMap& map)
      : map_(map), loop_of_(2 * map.links.size(), kNoLink), place_on_walk_(map.nodes.size(), kNoLink) {
    find_successors();
    for (std::uint32_t dart = 0; dart < loop_of_.size(); ++dart) {
      if (label(dart) != 0 && loop_of_[dart] == kNoLink) walk_from(dart);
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
        if (!straight.is_skipped[tail(dart)]) ring.push_back(lattice.to_point(straight.places[tail(dart)]));
      }
      if (ring.size() < 3) continue;
      written_shell = loop.shell;
      Polygons& polygons = out.at(static_cast<std::size_t>(label(loop.first_dart) - 1));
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

  [[nodiscard]] std::uint32_t tail(std::uint32_t dart) const {
    return dart % 2 == 0 ? map_.links[dart / 2].from : map_.links[dart / 2].to;
  }
  [[nodiscard]] Label label(std::uint32_t dart) const {
    return dart % 2 == 0 ? map_.links[dart / 2].left : map_.links[dart / 2].right;
  }

  /// The sharpest turn to the left keeps to the same face.
  void find_successors() {
    std::vector<std::uint32_t> ends(map_.nodes.size() + 1);
    for (std::uint32_t dart = 0; dart < loop_of_.size(); ++dart) ++ends[tail(dart) + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<std::uint32_t> leaving(loop_of_.size());
    for (std::uint32_t dart = 0; dart < loop_of_.size(); ++dart) leaving[ends[tail(dart)]++] = dart;
    successors_.resize(loop_of_.size());
    for (std::uint32_t node = 0, begin = 0; node < map_.nodes.size(); begin = ends[node++]) {
      const auto fan = std::span(leaving).subspan(begin, ends[node] - begin);
      const auto heading = [&](std::uint32_t dart) {
        return map_.center(tail(dart ^ 1)) - map_.center(node);
      };
      if (fan.size() > 2) {
        std::ranges::sort(fan, [&](std::uint32_t a, std::uint32_t b) {
          return a % 2 != b % 2 ? a % 2 == 0 : turn(heading(a), heading(b)) > 0;
        });
      }
      for (std::size_t i = 0; i < fan.size(); ++i)
        successors_[fan[i] ^ 1] = fan[(i == 0 ? fan.size() : i) - 1];
    }
  }

  /// Walks once around a face's edge, and takes a loop off the walk whenever it comes to a node again.
  void walk_from(std::uint32_t dart) {
    for (; loop_of_[dart] == kNoLink; dart = successors_[dart]) {
      place_on_walk_[tail(dart)] = next_index(walk_);
      walk_.push_back(dart);
      const std::uint32_t begin = place_on_walk_[tail(dart ^ 1)];
      if (begin == kNoLink) continue;
      const auto loop = std::span(walk_).subspan(begin);
      const std::uint32_t first_dart = std::ranges::min(loop);
      std::ranges::rotate(loop, std::ranges::min_element(loop, {}, [&](std::uint32_t d) { return tail(d); }));
      for (const std::uint32_t member : loop) {
        loop_of_[member] = next_index(loops_);
        place_on_walk_[tail(member)] = kNoLink;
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

std::vector<Polygons> trace(const PlanarMap& map, Label label_count, const Lattice& lattice,
                            Vertices vertices) {
  std::vector<Polygons> faces(static_cast<std::size_t>(label_count));
  RingTracer(map).write(lattice, straighten(map, vertices), faces);
  return faces;
}

}  // namespace pathflat
