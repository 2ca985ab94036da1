#pragma once

#include "pathflat/parse/svg/source.h"
#include "pathflat/scene/hierarchy.h"

namespace pathflat::svg {

/// Gives a document's colours their themes in a scene.
class ThemeReader {
 public:
  /// Null for an embedded image, which no page can reach into.
  ThemeReader(const Source& source, Hierarchy* hierarchy) : source_(source), hierarchy_(hierarchy) {}

  std::uint32_t theme_of(const Node& node, const Value& value) {
    if (hierarchy_ == nullptr) return kNone;
    if (value.kind != Value::Kind::current_color && (value.theme == kNone || value.theme == Themes::kUnset)) {
      return value.theme;
    }
    const std::uint32_t theme = source_.theme_chains().add_to(hierarchy_->themes, node, value);
    if (hierarchy_->themes.css(theme).find("currentColor") != std::string_view::npos) {
      hierarchy_->metadata.color = source_.root_color();
    }
    return theme;
  }

 private:
  const Source& source_;
  Hierarchy* hierarchy_;
};

}  // namespace pathflat::svg
