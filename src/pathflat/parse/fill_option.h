#pragma once

#include "pathflat/base/options.h"
#include "pathflat/scene/style.h"

namespace pathflat {

/// The colour for geometry with no paint of its own, if the options give one. Throws Error if it is invalid.
std::optional<Color> fill_color(const ReadOptions& options);

}  // namespace pathflat
