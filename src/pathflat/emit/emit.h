#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The scene in the format that the options name.
std::string emit(const FlatScene& scene, const WriteOptions& options);

/// A long name on a group is repeated for every shape in it, and so can multiply the output.
class NameLimit {
 public:
  /// The hierarchy must outlive it.
  explicit NameLimit(const Hierarchy& hierarchy);

  /// Throws Error once the names of all shapes so far are past the limit.
  void add(std::span<const FlatShape> shapes);

 private:
  [[nodiscard]] std::size_t bytes_of(std::uint32_t group) const {
    return group == kNone ? 0 : inherited_[group];
  }

  const Attributes& attributes_;
  std::vector<std::size_t> inherited_;
  std::size_t total_ = 0;
};

}  // namespace pathflat
