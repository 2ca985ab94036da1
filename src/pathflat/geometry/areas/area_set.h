#pragma once

#include <optional>
#include <vector>

#include "pathflat/geometry/areas/window.h"
#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {

/// Areas of simple polygons, indexed to tell how they lie to each other.
class AreaSet {
 public:
  /// What is within `slack` of an area counts as on it.
  AreaSet(std::vector<Polylines> areas, double slack);

  [[nodiscard]] std::uint32_t count() const { return next_index(areas_); }
  [[nodiscard]] const Polylines& rings(std::uint32_t area) const { return areas_[area]; }
  /// A total order, by size.
  [[nodiscard]] bool is_smaller(std::uint32_t a, std::uint32_t b) const {
    return sizes_[a] != sizes_[b] ? sizes_[a] < sizes_[b] : a > b;
  }
  /// The larger areas whose bounds touch this one's, in no order that matters.
  [[nodiscard]] std::vector<std::uint32_t> larger_neighbours(std::uint32_t area) const;

  /// Whether all of the inner one's border is in the outer one.
  bool holds(std::uint32_t outer, std::uint32_t inner);
  /// Whether any of the smaller one's border is in the larger one, or runs along it.
  bool meets(std::uint32_t larger, std::uint32_t smaller);
  /// Whether they have more than a border in common.
  bool overlap(std::uint32_t a, std::uint32_t b);

 private:
  const Window& window(std::uint32_t area);

  std::vector<Polylines> areas_;
  double slack_;
  std::vector<Box> boxes_;
  std::vector<double> sizes_;
  std::vector<std::uint32_t> order_;  ///< Of the tree's leaves.
  BoxTree tree_;
  std::vector<std::optional<Window>> windows_;
};

}  // namespace pathflat
