#pragma once

#include "pathflat/parse/xaml/paint/brushes.h"

namespace pathflat::xaml {

/// A LinearGradientBrush or RadialGradientBrush.
BrushPaint read_gradient(Markup& markup, xml::Element brush, const PaintedArea& area, Palette& palette);

}  // namespace pathflat::xaml
