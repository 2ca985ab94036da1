#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A k-d tree over the places where tracks can be entered, each of which is open or shut. Unlike PointTree
/// it settles for near ones where hundreds are about as near, so a search is always quick.
class PortTree {
 public:
  struct Near {
    double squared_distance;
    std::uint32_t port;
  };

  /// The ports are the indices of the points. All are open.
  explicit PortTree(std::span<const Point> points);

  /// Each of these must change the port's state.
  void open(std::uint32_t port) { count(port, 1); }
  void shut(std::uint32_t port) { count(port, -1); }

  /// Fills as much of `room` as it can with the nearest open ports, the nearest first.
  [[nodiscard]] std::span<Near> nearest(Point p, std::span<Near> room) const;

 private:
  struct Entry {
    Point point;
    std::uint32_t port;
    bool is_open;
  };
  /// The root is cell 1, and the halves of cell i are 2 i and 2 i + 1.
  struct Cell {
    Box box;
    Range entries;
    std::int32_t open_count = 0;
  };
  struct Search;

  void build(std::size_t cell, Range range);
  void count(std::uint32_t port, std::int32_t change);
  void visit(std::size_t cell, Search& search) const;

  std::vector<Entry> entries_;
  std::size_t first_leaf_;
  std::vector<Cell> cells_;
  std::vector<std::uint32_t> places_;  ///< For each port, its entry.
  std::vector<std::uint32_t> leaves_;  ///< For each port, its cell.
};

}  // namespace pathflat
