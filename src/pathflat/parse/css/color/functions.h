#pragma once

#include <optional>
#include <string_view>

#include "pathflat/scene/style.h"

namespace pathflat::css {

/// Any colour function of CSS Color 4 and 5 but device-cmyk(), in the light scheme, and clipped to sRGB as
/// browsers clip it. `current` is what currentColor stands for.
std::optional<Color> parse_color_function(std::string_view text, Color current);

}  // namespace pathflat::css
