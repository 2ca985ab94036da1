#include "pathflat/emit/svg_ids.h"

#include <unordered_set>

#include "pathflat/base/format.h"

namespace pathflat {

SvgIds::SvgIds(const FlatScene& scene) {
  std::unordered_set<std::string_view> taken_prefixes;
  const auto add = [&](Name name) {
    const std::string_view id = scene.hierarchy.text(name);
    if (!id.empty()) uses_.emplace(id, 0);
    if (id.starts_with("pf")) taken_prefixes.insert(id.substr(0, id.find('-')));
  };
  for (const FlatShape& shape : scene.shapes) add(shape.id);
  for (const Group& group : scene.hierarchy.groups) add(group.id);
  prefix_ = "pf";
  for (int number = 2; taken_prefixes.contains(prefix_); ++number) prefix_ = fmt::format("pf{}", number);
  prefix_ += '-';
}

std::string SvgIds::claim(std::string_view id) {
  std::size_t& uses = uses_[id];
  if (++uses == 1) return std::string(id);
  for (;; ++uses) {
    if (std::string numbered = fmt::format("{}-{}", id, uses); !uses_.contains(numbered)) return numbered;
  }
}

}  // namespace pathflat
