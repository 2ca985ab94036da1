#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// A mask as geometry. Where it is soft it counts as open, with a warning for the line.
Stencil make_mask_stencil(const Mask& mask, int line, Canvas& canvas);

}  // namespace pathflat
