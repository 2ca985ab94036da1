#pragma once

#include <string>
#include <unordered_map>

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Hands out ids that are unique in an SVG document, although reused shapes repeat theirs.
class SvgIds {
 public:
  explicit SvgIds(const FlatScene& scene);

  /// The scene's id the first time, and after that with "-2", "-3" and so on.
  std::string claim(std::string_view id);
  /// A prefix that begins none of the scene's ids, for those of gradients and clips.
  [[nodiscard]] const std::string& own_prefix() const { return prefix_; }

 private:
  std::unordered_map<std::string_view, std::size_t> uses_;
  std::string prefix_;
};

}  // namespace pathflat
