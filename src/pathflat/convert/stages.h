#pragma once

#include "pathflat/convert/shapes/shape_context.h"

// The stages of a conversion, in their order.
namespace pathflat {

/// Those that take one shape at a time. `figures` must be empty.
void run_shape_stages(const Shape& shape, Canvas& canvas, Figures& figures);

/// Whether any of those that take the whole scene is asked for.
bool has_scene_stages(const ConvertOptions& options);
/// The figures must be flattened.
void run_scene_stages(Figures& figures, Canvas& canvas);

/// Those that take any run of figures, and add them to the output's contours and to `shapes`.
void run_last_stages(Figures& figures, Canvas& canvas, std::vector<FlatShape>& shapes);

}  // namespace pathflat
