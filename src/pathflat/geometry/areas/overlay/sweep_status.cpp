#include "pathflat/geometry/areas/overlay/sweep_status.h"

namespace pathflat {

void Ladder::attach(Rung parent, std::size_t side, Rung child) {
  rungs_[parent].child[side] = child;
  rungs_[child].parent = parent;
}

void Ladder::rotate_up(Rung rung) {
  const Rung parent = rungs_[rung].parent;
  const std::size_t side = side_of(rung);
  attach(rungs_[parent].parent, side_of(parent), rung);
  attach(parent, side, rungs_[rung].child[1 - side]);
  attach(rung, 1 - side, parent);
}

Ladder::Rung Ladder::insert_above(Rung lower, std::uint32_t edge) {
  if (unused_.empty()) {
    unused_.push_back(static_cast<Rung>(rungs_.size()));
    rungs_.emplace_back();
  }
  const Rung rung = unused_.back();
  unused_.pop_back();
  const Rung upper = above(lower);
  random_ = random_ * 6364136223846793005U + 1442695040888963407U;  // Knuth's linear congruence
  rungs_[rung] = {
      .edge = edge, .below = lower, .above = upper, .priority = static_cast<std::uint32_t>(random_ >> 32)};
  rungs_[lower].above = rung;
  rungs_[upper].below = rung;
  if (rungs_[lower].child[1] == kEnd) {
    attach(lower, 1, rung);
  } else {
    attach(upper, 0, rung);
  }
  while (rungs_[rung].parent != kEnd && rungs_[rungs_[rung].parent].priority < rungs_[rung].priority) {
    rotate_up(rung);
  }
  return rung;
}

void Ladder::erase(Rung rung) {
  const Node& node = rungs_[rung];
  while (node.child[0] != kEnd && node.child[1] != kEnd) {
    rotate_up(node.child[rungs_[node.child[0]].priority < rungs_[node.child[1]].priority ? 1 : 0]);
  }
  attach(node.parent, side_of(rung), node.child[node.child[0] == kEnd ? 1 : 0]);
  rungs_[node.below].above = node.above;
  rungs_[node.above].below = node.below;
  unused_.push_back(rung);
}

}  // namespace pathflat
