#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A k-d tree over points that can be taken out and put back. A point's id is its index.
class PointTree {
 public:
  struct Neighbor {
    double squared_distance;
    std::uint32_t id;
  };

  explicit PointTree(std::span<const Point> points);

  // Each of these must change whether the point is there.
  void remove(std::uint32_t id) { count(id, -1); }
  void restore(std::uint32_t id) { count(id, 1); }

  /// Within `reach`, and not one of `but`. Of equally near ones, that with the lowest id.
  [[nodiscard]] std::optional<Neighbor> nearest(Point p, double reach,
                                                std::array<std::uint32_t, 2> but) const;
  /// Fills as much of `room` as it can, the nearest first. Where hundreds are about as near it settles for
  /// some of those, so it is always quick.
  [[nodiscard]] std::span<Neighbor> nearby(Point p, std::span<Neighbor> room) const;

 private:
  struct Entry {
    Point point;
    std::uint32_t id;
    bool is_there;
  };
  /// The root is cell 1, and the halves of cell i are 2 i and 2 i + 1.
  struct Cell {
    Box box;
    Range entries;
    std::int32_t count = 0;  ///< Of those that are there.
  };

  void build(std::size_t cell, Range range);
  void count(std::uint32_t id, std::int32_t change);
  template <class Search>
  void visit(std::size_t cell, Search& search) const;

  std::vector<Entry> entries_;
  std::size_t first_leaf_;
  std::vector<Cell> cells_;
  std::vector<std::uint32_t> places_;  ///< For each id, its entry.
  std::vector<std::uint32_t> leaves_;  ///< For each id, its cell.
};

}  // namespace pathflat
