#pragma once

#include "pathflat/parse/svg/node.h"

namespace pathflat::svg {

enum class Display : std::uint8_t { inline_text, inline_block, block, table, flex };

/// Top, right, bottom and left, in the order of CSS. Nothing means "auto".
using Sides = std::array<std::optional<CssLength>, 4>;

/// The properties of an HTML element's box. Lengths are in px or percent.
struct BoxStyle {
  Display display = Display::inline_text;
  std::optional<CssLength> width, min_width, max_width;
  std::optional<CssLength> height, min_height, max_height;
  Sides margin{CssLength{}, CssLength{}, CssLength{}, CssLength{}};
  Sides padding{};
  double border_width = 3;
  std::optional<Color> border_color;
  bool has_border = false;
  bool sizes_border_box = false;
  bool hides_overflow = false;
  bool is_column = false;
  /// Of the spare room, how much goes before the content, along the flex direction and across it.
  double justify = 0;
  std::optional<double> align;
  std::string unsupported;  ///< A declaration that would change the layout, and is beyond the subset.

  [[nodiscard]] double border() const { return has_border ? border_width : 0; }
};

BoxStyle read_box_style(const Node& node, const LengthContext& lengths);

/// What a browser's own sheet and the element's attributes declare. Nothing for an element beyond the subset.
std::optional<std::string> html_defaults(xml::Element element);

}  // namespace pathflat::svg
