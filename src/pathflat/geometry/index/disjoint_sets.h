#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace pathflat {

/// Numbers that turn out to mean one thing. The lowest stands for each set.
class DisjointSets {
 public:
  explicit DisjointSets(std::uint32_t count) : parents_(count) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(parents_.size()); }
  std::uint32_t add() { return parents_.emplace_back(size()); }
  std::uint32_t find(std::uint32_t member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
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
