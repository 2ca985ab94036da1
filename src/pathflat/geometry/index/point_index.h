#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// The cell of a grid that holds the point, in whole numbers.
inline Point grid_cell_of(Point p, double cells_per_unit) {
  const auto whole = [](double count) {
    return std::abs(count) < Rounding::kLargestCount ? Rounding::nearest_whole(count) : count;
  };
  return {whole(p.x * cells_per_unit), whole(p.y * cells_per_unit)};
}

/// Folds a number into a hash.
constexpr std::uint64_t hash_with(std::uint64_t hash, std::uint64_t bits) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  const std::uint64_t mixed = (hash ^ bits ^ (bits >> 32)) * kGoldenRatio;
  return mixed ^ (mixed >> 29);
}
inline std::uint64_t hash_with(std::uint64_t hash, Point p) {
  return hash_with(hash_with(hash, std::bit_cast<std::uint64_t>(p.x)), std::bit_cast<std::uint64_t>(p.y));
}

/// Numbers points in the order in which they are first seen. Those in one cell of a grid get one number, so
/// that the noise of relative coordinates and transforms does not tell them apart.
class PointIndex {
 public:
  explicit PointIndex(double cell) : cells_per_unit_(1 / cell) {}

  /// Makes room for so many numbers.
  void reserve(std::size_t count);
  std::uint32_t add(Point p);
  [[nodiscard]] std::optional<std::uint32_t> find(Point p) const;
  /// The first point that got the number.
  [[nodiscard]] Point operator[](std::uint32_t number) const { return points_[number]; }
  [[nodiscard]] std::uint32_t size() const { return next_index(points_); }

 private:
  [[nodiscard]] Point cell_of(Point p) const { return grid_cell_of(p, cells_per_unit_); }
  /// The slot that has the cell, or the free one that is to get it.
  [[nodiscard]] std::size_t slot_of(Point cell) const;

  double cells_per_unit_;
  std::vector<Point> points_;
  std::vector<std::uint32_t> slots_;  ///< A hash table, at most half full, of each number plus 1.
};

}  // namespace pathflat
