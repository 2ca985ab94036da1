#pragma once

#include "pathflat/parse/svg/text/html/box_style.h"

namespace pathflat::svg {

struct HtmlBox;

struct TableCell {
  Range rows{};
  Range columns{};
  std::optional<CssLength> width{};  ///< Taken from its style, since the column decides.
};

/// A collapsed border. One of its ranges is empty, and is the grid line that it lies on.
struct TableRule {
  Range rows{};
  Range columns{};
  Border border{};
};

struct Table {
  std::vector<TableCell> cells;  ///< One for each child of its box.
  std::vector<std::optional<CssLength>> column_widths;
  std::vector<std::optional<CssLength>> row_heights;
  std::vector<TableRule> rules;
  Vector spacing;

  // Set by the layout: where each column and row begins in the content box, and where one more would.
  std::vector<double> lefts;
  std::vector<double> tops;
};

/// Puts the cells in the place of the box's rows, and gives it a Table. Returns what is beyond the subset,
/// for a message, or else an empty text.
std::string_view make_table(HtmlBox& box);

}  // namespace pathflat::svg
