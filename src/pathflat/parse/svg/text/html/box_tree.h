#pragma once

#include "pathflat/parse/svg/text/html/box_style.h"
#include "pathflat/parse/svg/text/paragraph.h"

namespace pathflat::svg {

/// A block of a label: an element with boxes in it, or one paragraph between those.
struct HtmlBox {
  const Part* part = nullptr;
  BoxStyle style{};
  std::vector<HtmlBox> children{};
  std::optional<Paragraph> paragraph{};

  // The rest is set by the layout.
  text::Shaped shaped{};
  text::Lines lines{};
  text::Interval<double> content_width{};  ///< With every line broken, and with none.
  Vector offset{};                         ///< From its parent's corner.
  Vector size{};                           ///< With padding and border.
  std::array<double, 4> margin{};
};

struct HtmlTree {
  HtmlBox root;
  std::string
      unsupported{};  ///< What takes the label beyond the subset, for a message. Empty if nothing does.
};

/// The boxes in the job's foreignObject.
HtmlTree read_html_tree(TextJob& job);

}  // namespace pathflat::svg
