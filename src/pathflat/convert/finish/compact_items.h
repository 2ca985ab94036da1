#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Carries out --compact: gives each item its lines, and spends what is left of its tolerance on thinning
/// them. A border that items share is thinned once.
void compact_items(Items& items, const Context& context);
/// The same for items whose contours are known to share no border.
void compact_lone_items(Items& items, const Context& context);

}  // namespace pathflat
