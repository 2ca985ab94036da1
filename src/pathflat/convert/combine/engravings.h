#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Carries out --overlaps, short of a silhouette, on items that have their operations. An area that only
/// marks the surface hides lines like any other, but makes no hole in a part that it lies on.
void resolve_overlaps_sparing_parts(Items& items, const Context& context);

}  // namespace pathflat
