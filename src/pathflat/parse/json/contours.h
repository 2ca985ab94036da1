#pragma once

#include "pathflat/parse/json/document.h"

namespace pathflat::json {

/// Adds a shape's `polylines`, `contours` or `d` to the pool.
Range read_contours(Value shape, Path& pool);

}  // namespace pathflat::json
