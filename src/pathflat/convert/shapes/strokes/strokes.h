#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Leaves the stroke of a shape's one item as a centre line, or turns it into dashes or its outline. The
/// item must have its curves and the scene's style, and so do those that result.
void resolve_strokes(Items& items, ShapeContext& context);

}  // namespace pathflat
