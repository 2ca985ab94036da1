#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Flattens the fills, and gives them all the vertices they are to have: one added later could spoil a
/// polygon.
void prepare_for_polygons(Figures& figures, Canvas& canvas);

/// Adds the figures to the output, rounded and with the kind of curve that it is to have.
void finish_figures(const Figures& figures, Canvas& canvas, std::vector<FlatShape>& shapes);

}  // namespace pathflat
