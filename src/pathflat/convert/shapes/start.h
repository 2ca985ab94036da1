#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Adds the item of a shape, if it draws anything: its curves, with the tolerance that floating point
/// leaves them. A combined geometry becomes polygons.
void start_item(const Shape& shape, ShapeContext& context, Items& out);

}  // namespace pathflat
