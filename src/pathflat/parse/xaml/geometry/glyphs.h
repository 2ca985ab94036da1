#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

struct GlyphOutlines {
  Path path;  ///< It fills by the nonzero rule.
  std::string text;
};

/// Of a Glyphs element or a GlyphRun. Empty if text is dropped.
GlyphOutlines read_glyphs(Markup& markup, xml::Element element);

}  // namespace pathflat::xaml
