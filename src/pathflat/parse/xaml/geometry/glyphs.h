#pragma once

#include "pathflat/parse/xaml/markup/markup.h"
#include "pathflat/text/typesetter.h"

namespace pathflat::xaml {

struct GlyphOutlines {
  text::Letters letters;
  std::string text;
};

/// Of a Glyphs element or a GlyphRun. Empty if text is dropped.
GlyphOutlines read_glyphs(Markup& markup, xml::Element element);

}  // namespace pathflat::xaml
