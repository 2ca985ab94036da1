#include "pathflat/geometry/areas/area_set.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <queue>

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/window_cut.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {
namespace {

std::array<double, 4> sides_of_box(const Box& box) { return {box.min.x, box.min.y, box.max.x, box.max.y}; }

/// Halves the boxes where a BoxTree does, by the side that varies most. Their centres would not tell
/// concentric ones apart.
void sort_by_sides(std::span<std::uint32_t> order, std::span<const Box> boxes) {
  if (order.size() < 2) return;
  Box mins;
  Box maxes;
  for (const std::uint32_t i : order) {
    mins.include(boxes[i].min);
    maxes.include(boxes[i].max);
  }
  const std::array spreads{mins.size().x, mins.size().y, maxes.size().x, maxes.size().y};
  const auto side = static_cast<std::size_t>(std::ranges::max_element(spreads) - spreads.begin());
  const std::size_t half = std::bit_ceil(order.size()) / 2;
  std::ranges::nth_element(order, order.begin() + static_cast<std::ptrdiff_t>(half), {},
                           [&](std::uint32_t i) { return std::pair(sides_of_box(boxes[i])[side], i); });
  sort_by_sides(order.first(half), boxes);
  sort_by_sides(order.subspan(half), boxes);
}

}  // namespace

AreaSet::AreaSet(std::vector<Polylines> areas, double slack)
    : areas_(std::move(areas)), slack_(slack), windows_(areas_.size()) {
  std::vector<Box> placed;
  for (const Polylines& area : areas_) {
    boxes_.push_back(bounds_of(area.points));
    placed.push_back(area.empty() ? Box::at({}, {}) : boxes_.back());
    double size = 0;
    for (const Polyline ring : area) size += signed_area(ring.points);
    sizes_.push_back(std::abs(size));
  }
  order_.resize(areas_.size());
  std::iota(order_.begin(), order_.end(), 0);
  by_size_ = ranks_ = order_;
  sort_by_sides(order_, placed);
  for (std::size_t leaf = 0; leaf < order_.size(); ++leaf) placed[leaf] = boxes_[order_[leaf]];
  tree_ = BoxTree(placed);
  std::ranges::sort(by_size_, [&](std::uint32_t a, std::uint32_t b) { return is_smaller(a, b); });
  for (std::uint32_t rank = 0; rank < count(); ++rank) ranks_[by_size_[rank]] = rank;
  rank_levels_ = index_levels(std::vector<std::optional<std::uint32_t>>(ranks_.begin(), ranks_.end()));
}

const Window& AreaSet::window(std::uint32_t area) {
  if (!windows_[area]) windows_[area].emplace(areas_[area], slack_);
  return *windows_[area];
}

AreaSet::Levels AreaSet::index_levels(std::span<const std::optional<std::uint32_t>> levels) const {
  std::vector<Range> leaves;
  leaves.reserve(order_.size());
  for (const std::uint32_t area : order_) {
    leaves.push_back(levels[area] ? Range{*levels[area], *levels[area] + 1} : Range{});
  }
  return {ranges_of_nodes(tree_, leaves)};
}

std::optional<std::uint32_t> AreaSet::smallest_around(std::uint32_t area, const Test& passes) const {
  const Box& box = boxes_[area];
  if (box.empty()) return std::nullopt;
  using Candidate = std::pair<std::uint32_t, std::size_t>;  // a node, after the least rank below it
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  const auto consider = [&](std::size_t node) {
    const Range ranks = rank_levels_.nodes[node];
    const Box common = tree_.bounds(node).grown(slack_).intersection(box);
    if (ranks.end > ranks_[area] + 1 && common.min == box.min && common.max == box.max) {
      candidates.emplace(ranks.begin, node);
    }
  };
  for (consider(1); !candidates.empty();) {
    const auto [rank, node] = candidates.top();
    candidates.pop();
    if (node < tree_.leaves()) {
      consider(2 * node);
      consider(2 * node + 1);
    } else if (passes(by_size_[rank])) {
      return by_size_[rank];
    }
  }
  return std::nullopt;
}

void AreaSet::visit_larger_neighbours(std::uint32_t area, const Levels& levels, Range wanted,
                                      const Test& goes_on) const {
  const Box box = boxes_[area].grown(slack_);
  const auto visit = [&](const auto& self, std::size_t node) -> bool {
    const Range found = levels.nodes[node];
    if (found.end <= wanted.begin || wanted.end <= found.begin ||
        rank_levels_.nodes[node].end <= ranks_[area] + 1 || !tree_.bounds(node).touches(box)) {
      return true;
    }
    if (node >= tree_.leaves()) return goes_on(order_[node - tree_.leaves()]);
    return self(self, 2 * node) && self(self, 2 * node + 1);
  };
  visit(visit, 1);
}

bool AreaSet::holds(std::uint32_t outer, std::uint32_t inner) {
  if (areas_[inner].empty()) return true;
  const Box common = boxes_[outer].grown(slack_).intersection(boxes_[inner]);
  Polylines seen;
  return common.min == boxes_[inner].min && common.max == boxes_[inner].max &&
         cut_lines(window(outer), areas_[inner], seen) == Visibility::whole;
}

bool AreaSet::meets(std::uint32_t larger, std::uint32_t smaller) {
  Polylines seen;
  return cut_lines(window(larger), areas_[smaller], seen) != Visibility::hidden;
}

bool AreaSet::overlap(std::uint32_t a, std::uint32_t b) {
  const Box box = boxes_[a].intersection(boxes_[b]);
  if (!box.has_area()) return false;
  const double grid = grid_for(slack_ / 16);
  Path frame;
  frame.add_rectangle(box);
  Polylines common = flatten(frame, {}, slack_);
  for (const std::uint32_t area : {a, b}) {
    common = combine(window(area).rings_within(box), FillRule::nonzero, BooleanOp::intersect, common, grid);
  }
  double size = 0;
  for (const Polyline ring : common) size += signed_area(ring.points);
  return std::abs(size) > slack_ * perimeter_of(common) / 2;
}

}  // namespace pathflat
