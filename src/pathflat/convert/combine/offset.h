#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Moves every closed outline away from its material by the offset of its operation. The material is a
/// fill, or else what nested rings enclose: those of the whole job, or for an operation's own offset those of
/// one paint and layer.
void offset_outlines(Items& items, const Context& context);

}  // namespace pathflat
