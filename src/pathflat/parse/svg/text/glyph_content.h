#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/text/engine/engine.h"

namespace pathflat::svg {

/// What a glyph of an SVG font draws by its `d` and by its child elements, in the font's units. It counts as
/// coloured if a child has paint of its own, or is no shape or group.
text::Outline read_glyph_content(xml::Element glyph);

}  // namespace pathflat::svg
