#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/geometry/areas/stack.h"

// A stroke is trimmed by its centre line, so paint that shows beside a cover can go with it.
namespace pathflat {

/// The area that the pen paints along hidden lines, and that the stack does not cover.
double paint_in_view(const Polylines& hidden, const Pen& pen, Stack& stack, std::uint32_t level,
                     const Accuracy& accuracy);

/// What the stack leaves of the outline of an item's stroke, as a fill.
Item trimmed_outline(const Item& item, Stack& stack, std::uint32_t level, const Context& context);

}  // namespace pathflat
