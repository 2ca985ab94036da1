#pragma once

#include <memory>
#include <string_view>
#include <vector>

namespace pathflat::svg {

/// A declaration that the cascade does not interpret. Its name is in lower case, and its value has no var(),
/// comments or !important. Both live as long as the Source.
struct RawProperty {
  std::string_view name;
  std::string_view value;
};

/// What one element declares for text and HTML boxes. Only documents with text have these.
struct RawStyle {
  /// That of the nearest element above that declares anything, in the tree as it is drawn.
  std::shared_ptr<const RawStyle> outer;
  /// Weakest first: defaults, attributes, style sheets, the style attribute, then what is important. So the
  /// last valid one of a name wins. `font` and `background` come as their longhands.
  std::vector<RawProperty> declarations;
  double font_size = 0;  ///< The element's own, in user units, for its em lengths.
};

}  // namespace pathflat::svg
