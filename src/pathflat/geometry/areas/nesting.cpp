#include "pathflat/geometry/areas/nesting.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

/// Rings that overlapped from the start are each a costly test. In a heap of them, no one looks for more.
constexpr int kMostOverlapsTried = 32;

class RingClusters {
 public:
  explicit RingClusters(std::size_t count) : leaders_(count) {
    std::iota(leaders_.begin(), leaders_.end(), 0);
  }

  bool are_linked(std::uint32_t a, std::uint32_t b) { return leader(a) == leader(b); }
  void link(std::uint32_t a, std::uint32_t b) {
    const std::uint32_t first = leader(a);
    const std::uint32_t second = leader(b);
    leaders_[std::max(first, second)] = std::min(first, second);
  }

  std::vector<RingCluster> all() {
    std::vector<RingCluster> clusters(leaders_.size());
    for (std::uint32_t ring = 0; ring < leaders_.size(); ++ring) clusters[leader(ring)].push_back(ring);
    std::erase_if(clusters, [](const RingCluster& cluster) { return cluster.size() < 2; });
    return clusters;
  }

 private:
  std::uint32_t leader(std::uint32_t ring) {
    while (leaders_[ring] != ring) ring = leaders_[ring] = leaders_[leaders_[ring]];
    return ring;
  }

  std::vector<std::uint32_t> leaders_;
};

}  // namespace

std::vector<Nest> nest(AreaSet& rings) {
  const auto is_larger = [&](std::uint32_t a, std::uint32_t b) { return rings.is_smaller(b, a); };
  std::vector<std::uint32_t> order(rings.count());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, is_larger);
  std::vector<Nest> nests(rings.count());
  for (const std::uint32_t ring : order) {
    std::vector<std::uint32_t> around = rings.larger_neighbours(ring);
    std::ranges::make_heap(around, is_larger);
    for (; !around.empty(); around.pop_back()) {
      std::ranges::pop_heap(around, is_larger);
      const std::uint32_t outer = around.back();
      if (nests[outer].twin || !rings.holds(outer, ring)) continue;
      nests[ring] = rings.holds(ring, outer) ? Nest{std::nullopt, outer, nests[outer].depth}
                                             : Nest{outer, std::nullopt, nests[outer].depth + 1};
      break;
    }
  }
  return nests;
}

std::vector<RingCluster> crossing_rings(AreaSet& rings, std::span<const Nest> nests) {
  RingClusters clusters(rings.count());
  for (std::uint32_t ring = 0; ring < rings.count(); ++ring) {
    if (nests[ring].twin) continue;
    const std::uint32_t depth = nests[ring].depth;
    for (const std::uint32_t other : rings.larger_neighbours(ring)) {
      const std::uint32_t other_depth = nests[other].depth;
      if (nests[other].twin || depth > other_depth + 1 || other_depth > depth + 1 ||
          clusters.are_linked(ring, other)) {
        continue;
      }
      if (depth == other_depth ? rings.meets(other, ring)
                               : !rings.holds(other, ring) && rings.overlap(other, ring)) {
        clusters.link(ring, other);
        // A hole is merged as a part of its outline.
        if (depth != other_depth) {
          const std::uint32_t deeper = depth > other_depth ? ring : other;
          clusters.link(deeper, *nests[deeper].parent);
        }
      }
    }
  }
  return clusters.all();
}

std::vector<RingCluster> colliding_rings(AreaSet& before, AreaSet& after, std::span<const Nest> nests) {
  RingClusters clusters(after.count());
  for (std::uint32_t ring = 0; ring < after.count(); ++ring) {
    const Nest& own = nests[ring];
    if (own.twin) continue;
    if (own.parent && !after.holds(*own.parent, ring)) clusters.link(ring, *own.parent);
    int tried = 0;
    for (const std::uint32_t other : after.larger_neighbours(ring)) {
      if (nests[other].twin || nests[other].depth != own.depth || clusters.are_linked(ring, other) ||
          !after.meets(other, ring)) {
        continue;
      }
      if (!before.overlap(other, ring)) {
        clusters.link(ring, other);
      } else if (++tried == kMostOverlapsTried) {
        break;
      }
    }
  }
  return clusters.all();
}

Polylines merge_rings(const RingCluster& cluster, const AreaSet& rings, std::span<const Nest> nests,
                      double grid) {
  RingCluster inside_out = cluster;
  std::ranges::stable_sort(inside_out, std::greater(), [&](std::uint32_t ring) { return nests[ring].depth; });
  std::map<std::uint32_t, std::vector<Polylines>> contents;
  std::vector<Polylines> outermost;
  for (const std::uint32_t ring : inside_out) {
    Polylines area = rings.rings(ring);
    if (const auto inside = contents.extract(ring)) {
      area = combine(area, FillRule::nonzero, BooleanOp::subtract, unite(inside.mapped(), grid), grid);
    }
    const std::optional<std::uint32_t> parent = nests[ring].parent;
    (parent && std::ranges::binary_search(cluster, *parent) ? contents[*parent] : outermost)
        .push_back(std::move(area));
  }
  return unite(outermost, grid);
}

}  // namespace pathflat
