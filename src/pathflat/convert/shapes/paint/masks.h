#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// A mask as geometry. Where it is soft it counts as open, with a warning for the line.
ClipRegion mask_as_region(const Mask& mask, int line, ShapeContext& context);

}  // namespace pathflat
