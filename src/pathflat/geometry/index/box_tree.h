#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A binary tree of bounds over boxes in their given order, in which neighbours should lie near each other.
class BoxTree {
 public:
  explicit BoxTree(std::span<const Box> boxes = {});

  /// The root is node 1, the children of node i are 2 i and 2 i + 1, and box i is node `leaves() + i`.
  [[nodiscard]] const Box& bounds(std::size_t node) const { return nodes_[node]; }
  [[nodiscard]] std::size_t leaves() const { return nodes_.size() / 2; }

  /// Visits in order the index of each box that passes the test, as any box around it must too.
  template <class Test, class Visit>
  void search(Test&& passes, Visit&& visit) const {
    search_nodes([&](std::size_t node) { return passes(nodes_[node]); }, visit);
  }
  /// The same, for a test of the node's number.
  template <class Test, class Visit>
  void search_nodes(Test&& passes, Visit&& visit) const {
    for (std::size_t node = 1;;) {
      if (!nodes_[node].empty() && passes(node)) {
        if (node < leaves()) {
          node *= 2;
          continue;
        }
        visit(node - leaves());
      }
      node >>= std::countr_one(node);  // up to the nearest ancestor that has a sibling to its right
      if (node == 0) return;
      ++node;
    }
  }

 private:
  std::vector<Box> nodes_;
};

/// For each node of the tree, the range that holds those of the boxes below it. Empty ones do not count.
std::vector<Range> ranges_of_nodes(const BoxTree& tree, std::span<const Range> ranges);

/// The indices of the boxes, in an order that suits a BoxTree.
std::vector<std::uint32_t> nearby_order(std::span<const Box> boxes);

}  // namespace pathflat
