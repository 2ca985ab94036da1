#pragma once

#include "pathflat/convert/shapes/shape_context.h"

// The stages of a conversion, in their order.
namespace pathflat {

/// Those that take one shape at a time. `items` must be empty.
void run_shape_stages(const Shape& shape, ShapeContext& context, Items& items);

/// Whether any of those that take the whole scene is asked for.
bool has_scene_stages(const ConvertOptions& options);
/// Whether the last stages must get all items at once. --compact looks for the borders that they share.
bool needs_whole_scene(const ConvertOptions& options);
/// The items must be flattened if the options compare shapes.
void run_scene_stages(Items& items, ShapeContext& context);

/// Those that take any run of items, and add them to the output's contours and to `shapes`. After all of
/// them, tracks are put in order.
void run_last_stages(Items& items, ShapeContext& context, std::vector<FlatShape>& shapes);

}  // namespace pathflat
