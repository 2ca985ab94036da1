#pragma once

#include "pathflat/text/font_chooser.h"

namespace pathflat::text {

/// Adds to a drawing's count. Throws Error past the limit.
void count_glyphs(std::size_t& count, std::size_t more, int line);

/// Cuts the text into runs of one font, script and direction, and shapes each.
Shaped shape_text(const Text& text, FontChooser& chooser, std::size_t& glyph_count, int line);

}  // namespace pathflat::text
