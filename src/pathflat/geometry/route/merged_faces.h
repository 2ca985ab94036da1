#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace pathflat {

/// Faces that turn out to be one: a disjoint-set forest. The lowest number stands for each set.
class MergedFaces {
 public:
  explicit MergedFaces(std::uint32_t count) : parents_(count) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(parents_.size()); }
  std::uint32_t add() { return parents_.emplace_back(size()); }
  std::uint32_t find(std::uint32_t face) {
    for (; parents_[face] != face; face = parents_[face]) parents_[face] = parents_[parents_[face]];
    return face;
  }
  void merge(std::uint32_t a, std::uint32_t b) {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
  }

 private:
  std::vector<std::uint32_t> parents_;
};

}  // namespace pathflat
