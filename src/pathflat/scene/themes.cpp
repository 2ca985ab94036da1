#include "pathflat/scene/themes.h"

#include <algorithm>

namespace pathflat {

std::uint32_t Themes::add(std::string_view css, float alpha) {
  if (css == "currentColor") return kCurrentColor;
  if (const auto known = indices_.find(css); known != indices_.end()) return known->second;
  const std::uint32_t index = kFirstAdded + next_index(added_);
  added_.push_back({std::string(css), alpha});
  indices_.emplace(css, index);
  return index;
}

std::string_view Themes::css(std::uint32_t theme) const {
  if (theme == kNone || theme == kUnset) return {};
  return theme == kCurrentColor ? std::string_view("currentColor") : added_[theme - kFirstAdded].css;
}

float Themes::opacity(std::uint32_t theme, Color color) const {
  if (theme == kNone || theme < kFirstAdded) return color.alpha;
  const float own = added_[theme - kFirstAdded].alpha;
  return own > 0 ? std::min(color.alpha / own, 1.0F) : 1;
}

}  // namespace pathflat
