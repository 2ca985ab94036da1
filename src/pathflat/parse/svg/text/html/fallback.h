#pragma once

#include "pathflat/parse/svg/source.h"

namespace pathflat::svg {

/// The first word of a foreignObject that the text after it in its switch lacks. Empty if there is none, or
/// if that fallback has no text element to compare with.
std::string word_lost_by_fallback(const Source& source, xml::Element foreign_object);

}  // namespace pathflat::svg
