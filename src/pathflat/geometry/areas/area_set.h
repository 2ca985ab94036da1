#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "pathflat/geometry/areas/window.h"
#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {

/// Areas of simple polygons, indexed to tell how they lie to each other.
class AreaSet {
 public:
  using Test = std::function<bool(std::uint32_t area)>;

  /// What is within `slack` of an area counts as on it.
  AreaSet(std::vector<Polylines> areas, double slack);

  [[nodiscard]] std::uint32_t count() const { return next_index(areas_); }
  [[nodiscard]] double slack() const { return slack_; }
  [[nodiscard]] const Polylines& rings(std::uint32_t area) const { return areas_[area]; }
  [[nodiscard]] std::span<const std::uint32_t> smallest_first() const { return by_size_; }
  /// A total order, by size.
  [[nodiscard]] bool is_smaller(std::uint32_t a, std::uint32_t b) const {
    return sizes_[a] != sizes_[b] ? sizes_[a] < sizes_[b] : a > b;
  }
  /// Of the larger areas whose bounds hold this one's, the smallest that passes the test.
  [[nodiscard]] std::optional<std::uint32_t> smallest_around(std::uint32_t area, const Test& passes) const;

  /// Numbers of the areas, such as their depths, indexed so that a search can pass over most of them.
  struct Levels {
    std::vector<Range> nodes;  ///< Those below each node of the tree.
  };
  /// An area without one is never found.
  [[nodiscard]] Levels index_levels(std::span<const std::optional<std::uint32_t>> levels) const;
  /// Visits the larger areas of some levels whose bounds touch this one's, until `goes_on` is false.
  void visit_larger_neighbours(std::uint32_t area, const Levels& levels, Range wanted,
                               const Test& goes_on) const;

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
  std::vector<std::uint32_t> by_size_;  ///< The smallest first.
  std::vector<std::uint32_t> ranks_;    ///< For each area, its place in that.
  Levels rank_levels_;
  std::vector<std::optional<Window>> windows_;
};

}  // namespace pathflat
