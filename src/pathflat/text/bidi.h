#pragma once

#include "pathflat/text/shaped.h"

namespace pathflat::text {

/// The embedding level of each character. A line feed, and a span that is placed anew, start a paragraph.
std::vector<std::uint8_t> levels_of(const Text& text);

}  // namespace pathflat::text
