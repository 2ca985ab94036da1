#pragma once

#include "pathflat/convert/shapes/shape_context.h"

// Both take a stroked item with its curves and the scene's style. They may change its joins and miter
// limit, and give it lines that are finer where a joint needs it.
namespace pathflat {

/// Sees to it that flattening grows no miter where the true stroke has none.
void avoid_spikes(Item& item, const ShapeContext& context);

/// Makes the item one whose centre line, drawn with one width, paints the true stroke within the tolerance.
/// Returns false, and leaves it as it was, if there is none.
bool make_true_center_line(Item& item, ShapeContext& context);

}  // namespace pathflat
