#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// The scene's shapes, by their ascending indices, that may share a border with another or between their
/// contours.
/// --compact can take all others one at a time.
std::vector<std::uint32_t> find_sharing_shapes(const Context& context);

}  // namespace pathflat
