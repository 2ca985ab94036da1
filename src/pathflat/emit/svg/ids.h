#pragma once

#include <string>
#include <unordered_map>

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Hands out ids that are unique in an SVG document, although reused shapes repeat theirs.
class SvgIds {
 public:
  explicit SvgIds(const FlatScene& scene);

  /// 1 the first time, and after that the number with which "ID-NUMBER" is unique. The text must outlive
  /// this.
  std::size_t claim(std::string_view id);
  /// A prefix that begins none of the scene's ids, for those of definitions.
  [[nodiscard]] const std::string& own_prefix() const { return prefix_; }

 private:
  std::unordered_map<std::string_view, std::size_t> uses_;
  std::string prefix_;
};

}  // namespace pathflat
