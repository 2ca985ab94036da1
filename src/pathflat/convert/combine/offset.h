#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Moves every closed outline away from its material by the offset of its operation. The material is a
/// fill, or else what the nesting of the unfilled closed lines of one paint and layer encloses.
void offset_outlines(Items& items, const Context& context);

}  // namespace pathflat
