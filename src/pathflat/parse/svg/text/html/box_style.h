#pragma once

#include <algorithm>

#include "pathflat/parse/svg/node.h"
#include "pathflat/text/style.h"

namespace pathflat::svg {

enum class Display : std::uint8_t {
  inline_text,
  inline_block,
  block,
  list_item,
  flex,
  table,
  row_group,
  row,
  cell,
  column,  ///< Or a group of them.
};

enum Side : std::uint8_t { kTopSide, kRightSide, kBottomSide, kLeftSide };

struct Border {
  double declared_width = 3;
  std::optional<Color> color{};  ///< Nothing for a part of a table that takes that of the part round it.
  bool is_drawn = false;

  [[nodiscard]] double width() const { return is_drawn ? declared_width : 0; }
  bool operator==(const Border&) const = default;
};
using Borders = std::array<Border, 4>;

/// Top, right, bottom and left, in the order of CSS. Nothing means "auto".
using Sides = std::array<std::optional<CssLength>, 4>;

/// The properties of an HTML element's box. Lengths are in px or percent.
struct BoxStyle {
  Display display = Display::inline_text;
  std::optional<CssLength> width, min_width, max_width;
  std::optional<CssLength> height, min_height, max_height;
  Sides margin{CssLength{}, CssLength{}, CssLength{}, CssLength{}};
  Sides padding{};
  Borders borders{};
  std::optional<Color> background;
  Vector border_spacing;
  bool collapses_borders = false;
  bool has_fixed_columns = false;
  bool sizes_border_box = false;
  bool hides_overflow = false;
  bool is_column = false;
  /// Of the spare room, how much goes before the content, along the flex direction and across it.
  double justify = 0;
  std::optional<double> align;
  std::string unsupported;  ///< A declaration that would change the layout, and is beyond the subset.

  [[nodiscard]] bool has_border() const {
    return std::ranges::any_of(borders, [](const Border& border) { return border.width() > 0; });
  }
};

BoxStyle read_box_style(const Node& node, text::Direction direction, const LengthContext& lengths);

}  // namespace pathflat::svg
