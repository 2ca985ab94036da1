#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Flattens the fills, and gives them all the vertices they are to have: one added later could spoil a
/// polygon.
void prepare_for_polygons(Items& items, ShapeContext& context);

/// Adds the items to the output, rounded and with the kind of curve that it is to have.
void finish_items(const Items& items, ShapeContext& context, std::vector<FlatShape>& shapes);

}  // namespace pathflat
