#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Carries out --overlaps on all figures of a drawing. For a silhouette, strokes must be outlines by now.
void resolve_overlaps(Figures& figures, const Context& context);

}  // namespace pathflat
