#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Leaves the stroke of a shape's one figure as a centre line, or turns it into dashes or its outline. The
/// figure must have its curves and the scene's style, and so do those that result.
void resolve_strokes(Figures& figures, Canvas& canvas);

}  // namespace pathflat
