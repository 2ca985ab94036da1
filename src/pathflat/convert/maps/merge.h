#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// --merge-by: the areas of each region become one item, and so do its lines of one style.
void merge_regions(Items& items, const Context& context);

}  // namespace pathflat
