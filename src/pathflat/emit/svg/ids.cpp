#include "pathflat/emit/svg/ids.h"

#include <unordered_set>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {

std::string symbol_scope(std::string_view name) {
  std::string scope;
  for (const char c : name) {
    const bool is_safe = is_letter(c) || is_digit(c) || c == '-' || c == '_';
    scope += is_safe ? std::string(1, c) : fmt::format(".{:02x}", static_cast<unsigned char>(c));
  }
  return scope + ':';
}

SvgIds::SvgIds(const FlatScene& scene, const std::optional<std::string>& symbol)
    : hierarchy_(scene.hierarchy), scope_(symbol ? symbol_scope(*symbol) : "") {
  std::unordered_set<std::string_view> taken_prefixes;
  const auto add = [&](std::string_view id, std::size_t uses) {
    if (!id.empty()) uses_.emplace(id, uses);
    if (id.starts_with("pf")) taken_prefixes.insert(id.substr(0, id.find('-')));
  };
  const Metadata& metadata = hierarchy_.metadata;
  add(metadata.attribute("id"), 1);
  add(metadata.title.id, 1);
  add(metadata.description.id, 1);
  for (const Name id : scene.ids) add(hierarchy_.text(id), 0);
  for (const Group& group : hierarchy_.groups) add(hierarchy_.text(group.id), 0);
  prefix_ = "pf";
  for (int number = 2; taken_prefixes.contains(prefix_); ++number) prefix_ = fmt::format("pf{}", number);
  prefix_ = scope_ + prefix_ + '-';
}

std::string SvgIds::claim(Name id) {
  if (id.empty()) return {};
  const std::string_view text = hierarchy_.text(id);
  std::size_t& uses = uses_[text];
  if (++uses == 1) return std::string(scope_).append(text);
  while (uses_.contains(fmt::format("{}-{}", text, uses))) ++uses;
  return fmt::format("{}{}-{}", scope_, text, uses);
}

}  // namespace pathflat
