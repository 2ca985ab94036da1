#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Turns each fill with a pattern into the pattern's tiles, cut to it. Strokes with one must be outlined.
void lay_tiles(Items& items, ShapeContext& context);

}  // namespace pathflat
