#pragma once

#include "pathflat/convert/finish/curves.h"

namespace pathflat {

/// For each item, the fewest curves within its tolerance. A border that several have is fitted once.
std::vector<FinishedCurves> compact_curves(Items& items, Context& context);

}  // namespace pathflat
