#include "pathflat/geometry/areas/nesting.h"

#include <algorithm>
#include <map>

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/index/disjoint_sets.h"

namespace pathflat {
namespace {

/// Rings that overlapped from the start are each a costly test. In a heap of them, no one looks for more.
constexpr int kMostOverlapsTried = 32;

class RingClusters {
 public:
  explicit RingClusters(std::uint32_t count) : sets_(count) {}

  bool are_linked(std::uint32_t a, std::uint32_t b) { return sets_.find(a) == sets_.find(b); }
  void link(std::uint32_t a, std::uint32_t b) { sets_.merge(a, b); }

  std::vector<RingCluster> all() {
    std::vector<RingCluster> clusters(sets_.size());
    for (std::uint32_t ring = 0; ring < sets_.size(); ++ring) clusters[sets_.find(ring)].push_back(ring);
    std::erase_if(clusters, [](const RingCluster& cluster) { return cluster.size() < 2; });
    return clusters;
  }

 private:
  DisjointSets sets_;
};

/// A ring that repeats another has none.
AreaSet::Levels index_depths(const AreaSet& rings, std::span<const Nest> nests) {
  std::vector<std::optional<std::uint32_t>> depths;
  for (const Nest& own : nests) depths.push_back(own.twin ? std::nullopt : std::optional(own.depth));
  return rings.index_levels(depths);
}

/// Gives each member the twin or the parent that it has among the others, if that is nearer than the one it
/// has.
void nest_in_family(const AreaSet& rings, std::span<const std::uint32_t> members, std::vector<Nest>& nests) {
  std::vector<Polylines> areas;
  for (const std::uint32_t ring : members) areas.push_back(rings.rings(ring));
  AreaSet family(std::move(areas), rings.slack());
  const std::vector<Nest> found = nest(family);
  for (std::size_t i = 0; i < members.size(); ++i) {
    Nest& own = nests[members[i]];
    if (found[i].twin) own.twin = members[*found[i].twin];
    if (!found[i].parent) continue;
    const std::uint32_t parent = members[*found[i].parent];
    if (!own.parent || rings.is_smaller(parent, *own.parent)) own.parent = parent;
  }
}

}  // namespace

std::vector<Nest> nest(AreaSet& rings) {
  std::vector<Nest> nests(rings.count());
  const auto first_copy = [&](std::uint32_t ring) { return nests[ring].twin.value_or(ring); };
  const std::span order = rings.smallest_first();
  for (auto next = order.rbegin(); next != order.rend(); ++next) {
    const std::uint32_t ring = *next;
    const auto around = rings.smallest_around(
        ring, [&](std::uint32_t other) { return rings.holds(first_copy(other), ring); });
    if (!around) continue;
    const std::uint32_t outer = first_copy(*around);
    nests[ring] = rings.holds(ring, outer) ? Nest{std::nullopt, outer, nests[outer].depth}
                                           : Nest{outer, std::nullopt, nests[outer].depth + 1};
  }
  return nests;
}

std::vector<Nest> nest_by_kin(AreaSet& rings, std::span<const RingKin> kin) {
  std::map<std::uint32_t, std::vector<std::uint32_t>> families;
  for (std::uint32_t ring = 0; ring < rings.count(); ++ring) {
    for (const std::uint32_t family : kin[ring].families) families[family].push_back(ring);
  }
  const std::vector<Nest> plain = nest(rings);
  std::vector<Nest> nests(rings.count());
  if (std::ranges::none_of(families,
                           [&](const auto& family) { return family.second.size() == rings.count(); })) {
    for (const auto& [family, members] : families) {
      if (members.size() > 1) nest_in_family(rings, members, nests);
    }
  }
  const std::span order = rings.smallest_first();
  for (auto ring = order.rbegin(); ring != order.rend(); ++ring) {
    Nest& own = nests[*ring];
    if (!own.twin && !own.parent) own = plain[*ring];
    if (own.twin) own = {std::nullopt, own.twin, nests[*own.twin].depth};
    if (own.parent && own.parent != plain[*ring].parent) own.passed_over = plain[*ring].parent;
    if (own.parent) own.depth = nests[*own.parent].depth + 1;
    if (kin[*ring].depth) own = {std::nullopt, std::nullopt, *kin[*ring].depth};
  }
  return nests;
}

std::vector<RingCluster> crossing_rings(AreaSet& rings, std::span<const Nest> nests) {
  RingClusters clusters(rings.count());
  const AreaSet::Levels depths = index_depths(rings, nests);
  for (std::uint32_t ring = 0; ring < rings.count(); ++ring) {
    if (nests[ring].twin) continue;
    const std::uint32_t depth = nests[ring].depth;
    rings.visit_larger_neighbours(ring, depths, {std::max(depth, 1U) - 1, depth + 2},
                                  [&](std::uint32_t other) {
                                    if (clusters.are_linked(ring, other)) return true;
                                    if (depth == nests[other].depth) {
                                      if (rings.meets(other, ring)) clusters.link(ring, other);
                                    } else if (!rings.holds(other, ring) && rings.overlap(other, ring)) {
                                      clusters.link(ring, other);
                                      // A hole is merged as a part of its outline.
                                      const std::uint32_t deeper = depth > nests[other].depth ? ring : other;
                                      clusters.link(deeper, *nests[deeper].parent);
                                    }
                                    return true;
                                  });
  }
  return clusters.all();
}

std::vector<RingCluster> colliding_rings(AreaSet& before, AreaSet& after, std::span<const Nest> nests) {
  RingClusters clusters(after.count());
  const AreaSet::Levels depths = index_depths(after, nests);
  for (std::uint32_t ring = 0; ring < after.count(); ++ring) {
    const Nest& own = nests[ring];
    if (own.twin) continue;
    if (own.parent && !after.holds(*own.parent, ring)) clusters.link(ring, *own.parent);
    int tried = 0;
    after.visit_larger_neighbours(ring, depths, {own.depth, own.depth + 1}, [&](std::uint32_t other) {
      if (clusters.are_linked(ring, other) || !after.meets(other, ring)) return true;
      if (before.holds(other, ring) || before.overlap(other, ring)) return ++tried < kMostOverlapsTried;
      clusters.link(ring, other);
      return true;
    });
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
