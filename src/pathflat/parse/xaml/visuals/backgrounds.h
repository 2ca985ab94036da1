#pragma once

#include "pathflat/parse/xaml/layout/sizing.h"
#include "pathflat/parse/xaml/paint/drawing.h"

namespace pathflat::xaml {

/// The room that an element's border and padding take.
Insets read_edges(Markup& markup, xml::Element element);

/// An element's background and border at a size, as far as they are painted.
std::vector<PaintedGeometry> read_background(Markup& markup, xml::Element element, Vector size);

/// What ClipToBounds leaves of an element: its box, which in Avalonia has a Border's round corners.
Region read_clip_to_bounds(Markup& markup, xml::Element element, const Box& box);

/// The brush behind an element; nothing if it is only there to catch the pointer.
Value read_background_brush(Markup& markup, xml::Element element);

}  // namespace pathflat::xaml
