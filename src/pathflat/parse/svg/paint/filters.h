#pragma once

#include "pathflat/parse/expansion.h"
#include "pathflat/parse/svg/source.h"

namespace pathflat::svg {

enum class FilterEffect {
  none,
  whitens,    ///< It keeps the alpha alone. That is how cairo writes a mask of alpha.
  recolours,  ///< Without it, the colours may be wholly different.
  replaces,   ///< Its result is made without the source graphic, so the element itself is never seen.
  other,
};

/// Of an element whose filter property is set.
FilterEffect filter_effect_of(const Node& node, Source& source, ExpansionGuard& guard);

}  // namespace pathflat::svg
