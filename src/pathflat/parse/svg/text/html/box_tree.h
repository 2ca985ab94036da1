#pragma once

#include <memory>

#include "pathflat/parse/svg/text/html/table.h"
#include "pathflat/parse/svg/text/paragraph.h"

namespace pathflat::svg {

/// A block of a label: an element with boxes in it, or one paragraph between those.
struct HtmlBox {
  const Part* part = nullptr;
  BoxStyle style{};
  std::vector<HtmlBox> children{};
  std::optional<Paragraph> paragraph{};
  std::optional<Table> table{};  ///< If its children are the cells of rows.
  /// What hangs beside a list item: a paragraph, or else the box of a bullet.
  std::unique_ptr<HtmlBox> marker{};

  // The rest is set by the layout.
  text::Shaped shaped{};
  text::Lines lines{};
  text::Interval<double> content_width{};  ///< With every line broken, and with none.
  Vector offset{};                         ///< From its parent's corner.
  Vector size{};                           ///< With padding and border.
  std::array<double, 4> margin{};
};

inline bool is_reversed(const HtmlBox& box) {
  return box.part->inherited.direction == text::Direction::right_to_left;
}

struct HtmlTree {
  HtmlBox root;
  std::string
      unsupported{};  ///< What takes the label beyond the subset, for a message. Empty if nothing does.
};

/// The boxes in the job's foreignObject.
HtmlTree read_html_tree(TextJob& job);

}  // namespace pathflat::svg
