#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Carries out --compact: gives each item its lines, and spends what is left of its tolerance on thinning
/// them. A border that items share is thinned once.
void compact_items(Items& items, const ShapeContext& context);

}  // namespace pathflat
