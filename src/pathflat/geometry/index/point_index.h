#pragma once

#include <cstdint>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Numbers points in the order in which they are first seen. Those in one cell of a grid get one number, so
/// that the noise of relative coordinates and transforms does not tell them apart.
class PointIndex {
 public:
  explicit PointIndex(double cell) : cells_per_unit_(1 / cell) {}

  std::uint32_t add(Point p);
  /// The first point that got the number.
  [[nodiscard]] Point operator[](std::uint32_t number) const { return points_[number]; }
  [[nodiscard]] std::uint32_t size() const { return next_index(points_); }

 private:
  [[nodiscard]] Point cell_of(Point p) const;
  /// The slot that has the cell, or the free one that is to get it.
  std::uint32_t& slot_of(Point cell);

  double cells_per_unit_;
  std::vector<Point> points_;
  std::vector<std::uint32_t> slots_;  ///< A hash table, at most half full, of each number plus 1.
};

}  // namespace pathflat
