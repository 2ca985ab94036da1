#pragma once

#include "pathflat/parse/svg/text/parts.h"
#include "pathflat/parse/svg/text_block.h"

namespace pathflat::svg {

/// Inkscape's flowed text, wrapped in a rectangle.
TextBlock read_flow_root(TextJob& job);

}  // namespace pathflat::svg
