#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {
namespace {

struct BoxCenter {
  Point at;
  std::uint32_t index;
};

/// Halves them where the tree does, across their longer extent.
void sort_by_halving(std::span<BoxCenter> centers) {
  if (centers.size() < 2) return;
  Box box;
  for (const BoxCenter& center : centers) box.include(center.at);
  const auto axis = box.size().x > box.size().y ? &Point::x : &Point::y;
  const std::size_t half = std::bit_ceil(centers.size()) / 2;
  std::ranges::nth_element(
      centers, centers.begin() + static_cast<std::ptrdiff_t>(half), {},
      [axis](const BoxCenter& center) { return std::pair(center.at.*axis, center.index); });
  sort_by_halving(centers.first(half));
  sort_by_halving(centers.subspan(half));
}

}  // namespace

BoxTree::BoxTree(std::span<const Box> boxes) : nodes_(2 * std::bit_ceil(boxes.size())) {
  std::ranges::copy(boxes, nodes_.begin() + static_cast<std::ptrdiff_t>(leaves()));
  for (std::size_t node = nodes_.size() - 1; node > 1; --node) nodes_[node / 2].include(nodes_[node]);
}

std::vector<Range> ranges_of_nodes(const BoxTree& tree, std::span<const Range> ranges) {
  std::vector<Range> nodes(2 * tree.leaves(), Range{~0U, 0});
  for (std::size_t leaf = 0; leaf < ranges.size(); ++leaf) {
    if (!ranges[leaf].empty()) nodes[tree.leaves() + leaf] = ranges[leaf];
  }
  for (std::size_t node = nodes.size() - 1; node > 1; --node) {
    Range& above = nodes[node / 2];
    above = {std::min(above.begin, nodes[node].begin), std::max(above.end, nodes[node].end)};
  }
  return nodes;
}

std::vector<std::uint32_t> nearby_order(std::span<const Box> boxes) {
  std::vector<BoxCenter> centers;
  centers.reserve(boxes.size());
  for (const Box& box : boxes) {
    centers.push_back(
        {box.empty() ? Point{} : lerp(box.min, box.max, 0.5), static_cast<std::uint32_t>(centers.size())});
  }
  sort_by_halving(centers);
  std::vector<std::uint32_t> order(centers.size());
  std::ranges::transform(centers, order.begin(), &BoxCenter::index);
  return order;
}

}  // namespace pathflat
