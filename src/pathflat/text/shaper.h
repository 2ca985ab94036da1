#pragma once

#include "pathflat/text/font_chooser.h"

namespace pathflat::text {

/// Cuts the text into runs of one font, script and direction, and shapes each. Adds to the drawing's count.
Shaped shape_text(const Text& text, FontChooser& chooser, std::size_t& glyph_count, int line);

}  // namespace pathflat::text
