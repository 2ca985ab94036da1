#pragma once

#include "pathflat/convert/shapes/shape_context.h"

// The stages of a conversion, in their order.
namespace pathflat {

/// Those that take one shape at a time. `items` must be empty.
void run_shape_stages(const Shape& shape, ShapeContext& context, Items& items);

/// Those that take the whole scene. The items must be flattened if the options compare shapes.
void run_scene_stages(Items& items, Context& context);

/// Those that take any run of items, and add them to the output's contours and to `shapes`.
void run_last_stages(Items& items, Context& context, std::vector<FlatShape>& shapes);

/// Those that take all the finished tracks in the output.
void run_route_stages(Context& context);

}  // namespace pathflat
