#pragma once

#include "pathflat/parse/svg/source.h"

// A basic shape's lengths may be relative to its viewport or font, while path data has one size.
namespace pathflat {

/// For two drawings of one basic shape.
bool is_same_size(PathView a, PathView b);

/// The viewport of an element where it stands. A side that is left to whoever shows it is taken from `open`.
Vector viewport_in_place(svg::Source& source, xml::Element element, Vector open);

}  // namespace pathflat
