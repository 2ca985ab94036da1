#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Turns pens and dashes into output units, and has paint refer to the output's palette. The items must
/// have their curves.
void place_styles(Items& items, ShapeContext& context);

/// Gives a stroke the mean width that it has under a map, with a warning if that is not true enough.
void scale_pen(Item& item, const Affine& m, const Context& context);

}  // namespace pathflat
