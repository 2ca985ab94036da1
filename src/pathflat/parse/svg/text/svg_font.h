#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/text/engine/engine.h"

// The fonts of SVG 1.1, chapter 20.
namespace pathflat::svg {

/// Whether it is SVG's font element, with a glyph in it. HTML has another of that name.
bool is_svg_font(xml::Element element);

/// What its font-face calls it, or else its id.
std::string svg_font_family(xml::Element font);

/// Null if it has no size, or is past the limit for kerning.
std::shared_ptr<const text::Face> read_svg_font(xml::Element font);

/// The fonts in the bytes of an SVG file, with null for a damaged one. Empty if it has none.
text::Faces read_svg_font_file(std::string bytes);

}  // namespace pathflat::svg
