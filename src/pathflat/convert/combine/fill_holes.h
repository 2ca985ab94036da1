#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Carries out --fill-holes: removes each ring that lies inside another. Among tracks that is any ring of its
/// operation. In a picture, a fill counts only rings of its own paint and layer.
void fill_holes(Items& items, const Context& context);

}  // namespace pathflat
