#pragma once

#include "pathflat/base/options.h"

namespace pathflat {

/// Throws Error if --merge-by, --min-size or --geo makes no sense, by itself or beside the other options.
void validate_map_options(const ConvertOptions& options);

}  // namespace pathflat
