#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Carries out --overlaps on all items of a drawing. For a silhouette, strokes must be outlines by now.
void resolve_overlaps(Items& items, const Context& context);

}  // namespace pathflat
