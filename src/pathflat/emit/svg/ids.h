#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// What every id inside a sprite's symbol begins with. It differs for each name, and needs no escaping.
std::string symbol_scope(std::string_view name);

/// Hands out ids that are unique in an SVG document, although reused shapes repeat theirs.
class SvgIds {
 public:
  /// The scene must outlive this. `symbol` is the drawing's name in a sprite.
  SvgIds(const FlatScene& scene, const std::optional<std::string>& symbol);

  /// The id to write for a shape or a group: the first time as it is, and then with "-2", "-3" and so on.
  std::string claim(Name id);
  /// Whether the input has this id.
  [[nodiscard]] bool is_taken(std::string_view id) const { return uses_.contains(id); }
  /// Empty outside a sprite.
  [[nodiscard]] const std::string& scope() const { return scope_; }
  /// A prefix that begins none of the scene's ids, for those of definitions.
  [[nodiscard]] const std::string& own_prefix() const { return prefix_; }

 private:
  const Hierarchy& hierarchy_;
  std::unordered_map<std::string_view, std::size_t> uses_;
  std::string scope_;
  std::string prefix_;
};

}  // namespace pathflat
