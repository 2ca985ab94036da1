#pragma once

#include <cstdint>
#include <vector>

namespace pathflat {

/// The edges that a sweep line meets, from the bottom up. The caller keeps them in order, and may put another
/// edge on a rung, which std::set does not allow. It is a treap whose nodes are also linked in a list.
class Ladder {
 public:
  using Rung = std::uint32_t;
  /// Below the lowest rung and above the highest. It holds no edge.
  static constexpr Rung kEnd = 0;

  [[nodiscard]] std::uint32_t& edge(Rung rung) { return rungs_[rung].edge; }
  [[nodiscard]] Rung below(Rung rung) const { return rungs_[rung].below; }
  [[nodiscard]] Rung above(Rung rung) const { return rungs_[rung].above; }

  /// The highest rung whose edge passes the test, which all lower ones must pass too.
  template <class Test>
  [[nodiscard]] Rung highest(Test&& passes) const {
    Rung found = kEnd;
    for (Rung rung = rungs_[kEnd].child[1]; rung != kEnd;) {
      const bool has_passed = passes(rungs_[rung].edge);
      if (has_passed) found = rung;
      rung = rungs_[rung].child[has_passed ? 1 : 0];
    }
    return found;
  }

  Rung insert_above(Rung lower, std::uint32_t edge);
  void erase(Rung rung);

 private:
  struct Node {
    std::uint32_t edge = 0;
    Rung below = kEnd;
    Rung above = kEnd;
    Rung parent = kEnd;
    Rung child[2] = {kEnd, kEnd};
    std::uint32_t priority = 0;
  };

  [[nodiscard]] std::size_t side_of(Rung rung) const {
    return rungs_[rungs_[rung].parent].child[1] == rung ? 1 : 0;
  }
  void attach(Rung parent, std::size_t side, Rung child);
  void rotate_up(Rung rung);

  std::vector<Node> rungs_{1};  ///< The tree is the upper child of kEnd.
  std::vector<Rung> unused_;
  std::uint64_t random_ = 0;
};

}  // namespace pathflat
