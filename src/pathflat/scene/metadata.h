#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/scene/style.h"

namespace pathflat {

/// What a drawing says about itself. All of it is plain text, which a writer must escape.
struct Metadata {
  struct Attribute {
    std::string name;
    std::string value;
  };
  struct Label {
    std::string text{};  ///< Empty if there is no such label.
    std::string id{};    ///< By which `aria-labelledby` or `aria-describedby` may name it.
  };

  std::vector<Attribute> attributes;  ///< The root's id, class, role and aria-*, each once.
  Label title;
  Label description;
  /// Licence comments: what stands between "<!--" and "-->". None holds "--", ends in '-' or begins with '>'.
  std::vector<std::string> comments;
  /// The root's own `color`, if currentColor stands for it. It is opaque.
  std::optional<Color> color;
  /// Whether the root gives a width or a height. Without either, it takes its size from the page it is in.
  bool has_size = true;

  /// Takes only the names above, so that no event handler gets in.
  void add_attribute(std::string_view name, std::string_view value);
  /// Takes any text, and makes it safe.
  void add_comment(std::string_view text);

  /// Empty if there is none.
  [[nodiscard]] std::string_view attribute(std::string_view name) const {
    for (const Attribute& each : attributes) {
      if (each.name == name) return each.value;
    }
    return {};
  }
};

}  // namespace pathflat
