#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

// A carried attribute may have the name of one of a format's own keys or columns, and then gets a prefix.
namespace pathflat {

constexpr std::string_view kAttributePrefix = "attr_";

/// Whether it is one of the own names behind any number of prefixes. So `id` and `attr_id` stay apart.
inline bool clashes_with(std::span<const std::string_view> own, std::string_view name) {
  while (name.starts_with(kAttributePrefix)) name.remove_prefix(kAttributePrefix.size());
  return std::ranges::find(own, name) != own.end();
}

inline std::string name_beside(std::span<const std::string_view> own, std::string_view attribute) {
  return std::string(clashes_with(own, attribute) ? kAttributePrefix : "").append(attribute);
}

}  // namespace pathflat
