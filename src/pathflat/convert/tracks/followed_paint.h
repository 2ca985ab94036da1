#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Leaves on placed items the paint that a machine follows: no invisible half of a visible shape, no dash
/// pattern, and a stroke on the lines of a fill that enclose nothing. So no later stage takes those for
/// areas, and drops them.
void keep_followed_paint(Items& items, const Context& context);

}  // namespace pathflat
