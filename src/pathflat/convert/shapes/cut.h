#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Leaves what is seen of one shape's figures through the stencils around it.
void cut_by_clips_and_masks(Figures& figures, Canvas& canvas);

/// Adds what is seen of a figure through a window, and returns how much that is. A figure that is seen whole
/// stays as it is. Lines keep their order and direction.
Visibility cut_figure(Figure figure, const Window& window, Canvas& canvas, Figures& out);

/// Whether nothing of the area lies outside the window.
bool is_seen_whole(const Polylines& rings, FillRule rule, const Window& window, double grid);

/// Multiplies the alpha of the fill and the stroke.
void fade(Style& style, float opacity);

}  // namespace pathflat
