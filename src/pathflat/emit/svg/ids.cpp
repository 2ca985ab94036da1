#include "pathflat/emit/svg/ids.h"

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
  for (const Name id : scene.ids) add(id);
  for (const Group& group : scene.hierarchy.groups) add(group.id);
  prefix_ = "pf";
  for (int number = 2; taken_prefixes.contains(prefix_); ++number) prefix_ = fmt::format("pf{}", number);
  prefix_ += '-';
}

std::size_t SvgIds::claim(std::string_view id) {
  std::size_t& uses = uses_[id];
  if (++uses == 1) return 1;
  while (uses_.contains(fmt::format("{}-{}", id, uses))) ++uses;
  return uses;
}

}  // namespace pathflat
