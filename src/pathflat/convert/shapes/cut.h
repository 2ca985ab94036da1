#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Leaves what is seen of one shape's items through the clip regions around it.
void cut_by_clips_and_masks(Items& items, ShapeContext& context);

/// Adds what is seen of an item through a window, and returns how much that is. An item that is seen whole
/// stays as it is. Lines keep their order and direction.
Visibility cut_item(Item item, const Window& window, ShapeContext& context, Items& out);

/// Whether nothing of the area lies outside the window.
bool is_seen_whole(const Polylines& rings, FillRule rule, const Window& window, double grid);

/// Multiplies the alpha of the fill and the stroke.
void fade(Style& style, float opacity);

}  // namespace pathflat
