#include "pathflat/geometry/areas/overlay/sweep_status.h"

namespace pathflat {

void SweepStatus::attach(Slot parent, std::size_t side, Slot child) {
  slots_[parent].child[side] = child;
  slots_[child].parent = parent;
}

void SweepStatus::rotate_up(Slot slot) {
  const Slot parent = slots_[slot].parent;
  const std::size_t side = side_of(slot);
  attach(slots_[parent].parent, side_of(parent), slot);
  attach(parent, side, slots_[slot].child[1 - side]);
  attach(slot, 1 - side, parent);
}

SweepStatus::Slot SweepStatus::insert_above(Slot lower, std::uint32_t edge) {
  if (unused_.empty()) {
    unused_.push_back(static_cast<Slot>(slots_.size()));
    slots_.emplace_back();
  }
  const Slot slot = unused_.back();
  unused_.pop_back();
  const Slot upper = above(lower);
  random_ = random_ * 6364136223846793005U + 1442695040888963407U;  // Knuth's linear congruence
  slots_[slot] = {
      .edge = edge, .below = lower, .above = upper, .priority = static_cast<std::uint32_t>(random_ >> 32)};
  slots_[lower].above = slot;
  slots_[upper].below = slot;
  if (slots_[lower].child[1] == kEnd) {
    attach(lower, 1, slot);
  } else {
    attach(upper, 0, slot);
  }
  while (slots_[slot].parent != kEnd && slots_[slots_[slot].parent].priority < slots_[slot].priority) {
    rotate_up(slot);
  }
  return slot;
}

void SweepStatus::erase(Slot slot) {
  const Node& node = slots_[slot];
  while (node.child[0] != kEnd && node.child[1] != kEnd) {
    rotate_up(node.child[slots_[node.child[0]].priority < slots_[node.child[1]].priority ? 1 : 0]);
  }
  attach(node.parent, side_of(slot), node.child[node.child[0] == kEnd ? 1 : 0]);
  slots_[node.below].above = node.above;
  slots_[node.above].below = node.below;
  unused_.push_back(slot);
}

}  // namespace pathflat
