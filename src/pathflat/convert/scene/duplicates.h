#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Leaves out each stretch of line that lies on an earlier one of the same paint and layer, within the
/// tolerance. A fill is never cut, and goes only if it repeats an earlier one as a whole.
void drop_duplicates(Items& items, const Context& context);

}  // namespace pathflat
