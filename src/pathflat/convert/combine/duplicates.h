#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Removes the stretches of lines that lie on earlier ones of their set, and fills that a later one repeats
/// as a whole. Among tracks, borders and hatching yield to all strokes and later borders of their layer.
void drop_duplicates(Items& items, const Context& context);

}  // namespace pathflat
