#pragma once

#include <cstdint>
#include <vector>

namespace pathflat {

/// The edges that a sweep line meets, from the bottom up. The caller keeps them in order, and may put another
/// edge on a slot, which std::set does not allow. It is a treap whose nodes are also linked in a list.
class SweepStatus {
 public:
  using Slot = std::uint32_t;
  /// Below the lowest slot and above the highest. It holds no edge.
  static constexpr Slot kEnd = 0;

  [[nodiscard]] std::uint32_t& edge(Slot slot) { return slots_[slot].edge; }
  [[nodiscard]] Slot below(Slot slot) const { return slots_[slot].below; }
  [[nodiscard]] Slot above(Slot slot) const { return slots_[slot].above; }

  /// The highest slot whose edge passes the test, which all lower ones must pass too.
  template <class Test>
  [[nodiscard]] Slot highest(Test&& passes) const {
    Slot found = kEnd;
    for (Slot slot = slots_[kEnd].child[1]; slot != kEnd;) {
      const bool has_passed = passes(slots_[slot].edge);
      if (has_passed) found = slot;
      slot = slots_[slot].child[has_passed ? 1 : 0];
    }
    return found;
  }

  Slot insert_above(Slot lower, std::uint32_t edge);
  void erase(Slot slot);

 private:
  struct Node {
    std::uint32_t edge = 0;
    Slot below = kEnd;
    Slot above = kEnd;
    Slot parent = kEnd;
    Slot child[2] = {kEnd, kEnd};
    std::uint32_t priority = 0;
  };

  [[nodiscard]] std::size_t side_of(Slot slot) const {
    return slots_[slots_[slot].parent].child[1] == slot ? 1 : 0;
  }
  void attach(Slot parent, std::size_t side, Slot child);
  void rotate_up(Slot slot);

  std::vector<Node> slots_{1};  ///< The tree is the upper child of kEnd.
  std::vector<Slot> unused_;
  std::uint64_t random_ = 0;
};

}  // namespace pathflat
