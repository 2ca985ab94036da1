#pragma once

#include "pathflat/convert/common/context.h"

// What the stages on areas share.
namespace pathflat {

/// Whether it is bare path data with no paint, which counts as one opaque colour where it encloses an area.
bool is_bare_area(const Item& item, const Context& context);

/// Whether the item's stroke looks the same on rings that its fill has become, so that the two can stay one
/// item, and a machine need not follow the line twice.
bool can_stroke(const Polylines& rings, const Item& item, const Rounding& rounding);

/// Whether the rings are the border of what they fill: none runs through the inside, or on another.
bool is_own_border(const Item& item, const Context& context);

/// The same lines and curves with part of the paint.
Item with_style(Item item, const Style& style);

/// Adds what an item's fill has become, and the item's stroke, in their paint order.
void add_apart(Item fill, const Item& whole, Items& out);

/// Moves the lines of bare path data that are no area to an item of their own.
void set_bare_lines_apart(Items& items, const Context& context);

}  // namespace pathflat
