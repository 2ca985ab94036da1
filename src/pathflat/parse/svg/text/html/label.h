#pragma once

#include "pathflat/parse/svg/text/parts.h"
#include "pathflat/parse/svg/text_block.h"

namespace pathflat::svg {

/// The HTML in a foreignObject. Nothing, with a warning, if it is beyond the subset.
TextBlock read_label(TextJob& job);

/// Whether it is within the subset. If not, a note says that the fallback is drawn, or a warning if
/// that lacks words.
bool accept_label(TextJob& job);

}  // namespace pathflat::svg
