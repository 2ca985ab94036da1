#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Gives lines that were flattened finely, for the sake of earlier stages, no more points than they need.
void spend_spare_tolerance(Items& items, const Context& context);

}  // namespace pathflat
