#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

/// Text in one style.
struct Inline {
  std::string text;
  xml::Element element;  ///< The innermost one around it.
};

/// The text of a TextBlock, a MAUI Label or a presenter, with XAML's rules for white space applied.
std::vector<Inline> read_inlines(Markup& markup, xml::Element block);

struct InlineStyle {
  text::Style style{};
  Value brush{};
  bool is_underlined = false;
  bool is_struck = false;
};

InlineStyle read_inline_style(Markup& markup, xml::Element element);

}  // namespace pathflat::xaml
