#pragma once

#include <array>
#include <memory>
#include <vector>

namespace pathflat::svg {

/// A value for each element, stored only around those that are asked for. So each symbol of a large sprite
/// pays for itself alone. References stay valid.
template <class T>
class SparseTable {
 public:
  T& operator[](std::size_t index) {
    if (index / kPageSize >= pages_.size()) pages_.resize(index / kPageSize + 1);
    auto& page = pages_[index / kPageSize];
    if (!page) page = std::make_unique<std::array<T, kPageSize>>();
    return (*page)[index % kPageSize];
  }

 private:
  static constexpr std::size_t kPageSize = 64;

  std::vector<std::unique_ptr<std::array<T, kPageSize>>> pages_;
};

}  // namespace pathflat::svg
