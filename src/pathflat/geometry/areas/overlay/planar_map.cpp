#include "pathflat/geometry/areas/overlay/planar_map.h"

#include <algorithm>
#include <numeric>
#include <span>

#include "pathflat/base/error.h"
#include "pathflat/geometry/areas/limits.h"
#include "pathflat/geometry/areas/overlay/sweep_status.h"

namespace pathflat {
namespace {

/// A counting sort by the first node.
std::vector<Fragment> by_start(std::vector<Fragment>&& unsorted, std::size_t node_count) {
  const std::vector<Fragment> fragments = std::move(unsorted);  // its memory is given back here
  std::vector<std::uint32_t> place(node_count + 1);
  for (const Fragment& fragment : fragments) ++place[fragment.from + 1];
  std::partial_sum(place.begin(), place.end(), place.begin());
  std::vector<Fragment> sorted(fragments.size());
  for (const Fragment& fragment : fragments) sorted[place[fragment.from]++] = fragment;
  return sorted;
}

/// Sweeps over the nodes, and carries the winding numbers upwards from each edge to the next.
class WindingSweep {
 public:
  WindingSweep(PlanarMap& map, const Labeller& labeller)
      : map_(map), labeller_(labeller), arrivals_(map.nodes.size(), SweepStatus::kEnd) {}

  void run(std::span<Fragment> fragments) {
    for (std::uint32_t node = 0; node < map_.nodes.size(); ++node) {
      std::size_t count = 0;
      while (count < fragments.size() && fragments[count].from == node) ++count;
      if (count > 0 || arrivals_[node] != SweepStatus::kEnd) pass(node, fragments.first(count));
      fragments = fragments.subspan(count);
    }
  }

 private:
  /// An edge on the status, and the face above it.
  struct Shelf {
    IntSegment segment{};
    std::uint32_t to = kNoLink;
    Windings windings{};
    Label label = 0;
    std::uint32_t floor = kNoLink;
  };

  void pass(std::uint32_t node, std::span<Fragment> leaving) {
    const IntPoint at = map_.center(node);
    SweepStatus::Slot lower = arrivals_[node];
    if (lower == SweepStatus::kEnd) {
      lower = status_.highest([&](std::uint32_t shelf) { return shelves_[shelf].segment.side_of(at) > 0; });
    }
    while (shelves_[lower].to == node) lower = status_.below(lower);
    std::ranges::sort(leaving, [&](const Fragment& a, const Fragment& b) {
      return turn(map_.center(a.to) - at, map_.center(b.to) - at) > 0;
    });
    for (std::size_t i = 0; i < leaving.size();) {
      const std::uint32_t to = leaving[i].to;
      Windings windings = shelves_[lower].windings;
      for (; i < leaving.size() && leaving[i].to == to; ++i) {
        windings[leaving[i].channel] += leaving[i].weight;
      }
      if (windings != shelves_[lower].windings) lower = add_above(lower, node, to, windings);
    }
    while (shelves_[status_.above(lower)].to == node) status_.erase(status_.above(lower));
  }

  SweepStatus::Slot add_above(SweepStatus::Slot lower, std::uint32_t from, std::uint32_t to,
                              const Windings& windings) {
    const Shelf& under = shelves_[lower];
    Shelf shelf{{map_.center(from), map_.center(to)}, to, windings, labeller_(windings), under.floor};
    if (shelf.label != under.label) {
      shelf.floor = static_cast<std::uint32_t>(map_.links.size());
      map_.links.push_back({from, to, under.label, shelf.label, under.floor});
    }
    SweepStatus::Slot slot = status_.above(lower);
    if (shelves_[slot].to != from) slot = status_.insert_above(lower, 0);
    status_.edge(slot) = slot;
    if (slot >= shelves_.size()) shelves_.resize(slot + 1);
    shelves_[slot] = shelf;
    arrivals_[to] = slot;
    return slot;
  }

  PlanarMap& map_;
  const Labeller& labeller_;
  SweepStatus status_;
  std::vector<Shelf> shelves_{1};            ///< For each slot.
  std::vector<SweepStatus::Slot> arrivals_;  ///< For each node, one of the edges that end there.
};

std::optional<PlanarMap> overlay_within(std::vector<Border> borders, Pixels pixels, const Labeller& labeller,
                                        std::size_t spare_crossings) {
  const std::size_t count = borders.size();
  std::optional<Arrangement> arrangement = snap_round(std::move(borders), pixels, count + spare_crossings);
  if (!arrangement) return std::nullopt;
  PlanarMap map{pixels, std::move(arrangement->nodes), {}};
  std::vector<Fragment> fragments = by_start(std::move(arrangement->fragments), map.nodes.size());
  map.links.reserve(count);
  WindingSweep(map, labeller).run(fragments);
  map.has_input_edges = fragments.size() == count && map.links.size() == count;
  return map;
}

}  // namespace

void throw_too_complex() {
  throw Error(
      "edges cross too often: the drawing is past the limit of complexity for cutting, outlining and "
      "combining shapes; split the shape or its clip, or convert a part of the drawing with --select");
}

void PlanarMap::add_borders(std::uint32_t channel, std::vector<Border>& out) const {
  for (const Link& link : links) {
    out.push_back({{center(link.from), center(link.to)}, link.left - link.right, channel});
  }
}

PlanarMap overlay(std::vector<Border> borders, Pixels pixels, const Labeller& labeller) {
  std::optional<PlanarMap> map = overlay_within(std::move(borders), pixels, labeller, limits::kAreaCrossings);
  if (!map) throw_too_complex();
  return std::move(*map);
}

std::optional<PlanarMap> overlay_if_sparse(std::vector<Border> borders, Pixels pixels,
                                           const Labeller& labeller) {
  constexpr std::size_t kFewCrossings = 100;
  const std::size_t spare = std::min(borders.size() + kFewCrossings, limits::kAreaCrossings);
  return overlay_within(std::move(borders), pixels, labeller, spare);
}

}  // namespace pathflat
