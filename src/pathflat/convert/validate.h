#pragma once

#include "pathflat/base/options.h"

namespace pathflat {

/// Throws Error for options that are invalid whatever the drawing.
void validate(const ConvertOptions& options);

}  // namespace pathflat
