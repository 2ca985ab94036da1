#include "pathflat/geometry/index/point_index.h"

namespace pathflat {

std::size_t PointIndex::slot_of(Point cell) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = static_cast<std::uint32_t>(hash_with(0, cell) >> 32) & mask;
  while (slots_[slot] != 0 && cell_of(points_[slots_[slot] - 1]) != cell) slot = (slot + 1) & mask;
  return slot;
}

void PointIndex::reserve(std::size_t count) {
  if (2 * count <= slots_.size()) return;
  points_.reserve(count);
  slots_.assign(std::bit_ceil(2 * count), 0);
  for (std::uint32_t i = 0; i < size(); ++i) slots_[slot_of(cell_of(points_[i]))] = i + 1;
}

std::uint32_t PointIndex::add(Point p) {
  if (2 * points_.size() >= slots_.size()) reserve(std::max<std::size_t>(2 * slots_.size(), 32));
  std::uint32_t& slot = slots_[slot_of(cell_of(p))];
  if (slot == 0) {
    points_.push_back(p);
    slot = size();
  }
  return slot - 1;
}

std::optional<std::uint32_t> PointIndex::find(Point p) const {
  const std::uint32_t found = slots_.empty() ? 0 : slots_[slot_of(cell_of(p))];
  return found == 0 ? std::nullopt : std::optional(found - 1);
}

}  // namespace pathflat
