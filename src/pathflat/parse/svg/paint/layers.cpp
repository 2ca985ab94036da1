#include "pathflat/parse/svg/paint/layers.h"

#include <algorithm>

namespace pathflat::svg {

void mark_empty_layers(Scene& scene, const ReadOptions& options) {
  std::vector<Group>& groups = scene.hierarchy.groups;
  if (std::ranges::all_of(groups, [](const Group& group) { return group.layer.empty(); })) return;
  std::vector<bool> holds_shapes(groups.size());
  for (const Shape& shape : scene.shapes) {
    for (std::uint32_t i = shape.group; i != kNone && !holds_shapes[i]; i = groups[i].parent) {
      holds_shapes[i] = true;
    }
  }
  const auto is_covered = [&](std::uint32_t i, const std::vector<std::string>& names) {
    for (; i != kNone; i = groups[i].parent) {
      for (const Name name : {groups[i].id, groups[i].layer}) {
        if (std::ranges::find(names, scene.hierarchy.text(name)) != names.end()) return true;
      }
    }
    return false;
  };
  for (std::uint32_t i = 0; i < groups.size(); ++i) {
    groups[i].is_empty_layer = !holds_shapes[i] && !groups[i].layer.empty() &&
                               (options.select.empty() || is_covered(i, options.select)) &&
                               !is_covered(i, options.exclude);
  }
}

}  // namespace pathflat::svg
