#include "pathflat/geometry/index/point_index.h"

#include <bit>

namespace pathflat {

Point PointIndex::cell_of(Point p) const {
  return {std::floor(p.x * cells_per_unit_ + 0.5), std::floor(p.y * cells_per_unit_ + 0.5)};
}

std::uint32_t& PointIndex::slot_of(Point cell) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  const auto mix = [](std::uint64_t bits) { return (bits ^ (bits >> 32)) * kGoldenRatio; };
  const std::uint64_t hash =
      mix(mix(std::bit_cast<std::uint64_t>(cell.x)) ^ mix(mix(std::bit_cast<std::uint64_t>(cell.y))));
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = static_cast<std::uint32_t>(hash >> 32) & mask;
  while (slots_[slot] != 0 && cell_of(points_[slots_[slot] - 1]) != cell) slot = (slot + 1) & mask;
  return slots_[slot];
}

std::uint32_t PointIndex::add(Point p) {
  if (2 * points_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(4 * slots_.size(), 64), 0);
    for (std::uint32_t i = 0; i < size(); ++i) slot_of(cell_of(points_[i])) = i + 1;
  }
  std::uint32_t& slot = slot_of(cell_of(p));
  if (slot == 0) {
    points_.push_back(p);
    slot = size();
  }
  return slot - 1;
}

}  // namespace pathflat
