#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A list of numbers for each key, in flat arrays.
class Buckets {
 public:
  Buckets() = default;
  /// `list` is called twice with a function of a key and a value, and gives it the same pairs each time.
  template <class List>
  Buckets(std::size_t key_count, const List& list) : begins_(key_count + 2) {
    list([&](std::size_t key, std::uint32_t /*value*/) { ++begins_[key + 2]; });
    std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
    values_.resize(begins_.back());
    list([&](std::size_t key, std::uint32_t value) { values_[begins_[key + 1]++] = value; });
  }

  /// In the order in which they were given.
  [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t key) const {
    return Range{begins_[key], begins_[key + 1]}.of(values_);
  }
  [[nodiscard]] bool empty() const { return values_.empty(); }

 private:
  std::vector<std::uint32_t> begins_;
  std::vector<std::uint32_t> values_;
};

}  // namespace pathflat
