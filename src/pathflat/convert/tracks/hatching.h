#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Puts before each area that is to be hatched an item with the lines. Throws Error, before any is made, if
/// they are past the limit on points.
void add_hatching(Items& items, const Context& context);

}  // namespace pathflat
