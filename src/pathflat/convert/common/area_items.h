#pragma once

#include "pathflat/convert/common/context.h"

// What the stages on areas share.
namespace pathflat {

/// Whether it is bare path data with no paint, which counts as one opaque colour where it encloses an area.
bool is_bare_area(const Figure& figure, const Context& context);

/// Whether the figure's stroke looks the same on rings that its fill has become, so that the two can stay one
/// figure, and a machine need not follow the line twice.
bool can_stroke(const Polylines& rings, const Figure& figure, const Rounding& rounding);

/// The same lines and curves with part of the paint.
Figure with_style(Figure figure, const Style& style);

/// Adds what a figure's fill has become, and the figure's stroke, in their paint order.
void add_apart(Figure fill, const Figure& whole, Figures& out);

/// Moves the lines of bare path data that are no area to a figure of their own.
void set_bare_lines_apart(Figures& figures, const Context& context);

}  // namespace pathflat
