#pragma once

#include "pathflat/base/options.h"
#include "pathflat/scene/style.h"

namespace pathflat {

/// Throws Error for options that are invalid whatever the drawing.
void validate(const ConvertOptions& options);

/// Throws Error for a paper that is no opaque colour.
void validate_paper(const ConvertOptions& options, ColorParser parse_color);

}  // namespace pathflat
