#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// The area of a flattened item as closed rings that do not cross, each after the holes and islands inside
/// it: a part that is cut free may shift or fall. Outer rings have a positive area. `holes` marks the others.
Item rings_holes_first(const Item& item, const Context& context);

/// The lines of the items, in the order of the last of the rings that each runs along.
Items follow_ring_order(const Items& items, const Polylines& rings, double reach);

}  // namespace pathflat
