#pragma once

#include <optional>
#include <string_view>

#include "pathflat/scene/style.h"

namespace pathflat {

/// A name, #rgb, #rgba, #rrggbb, #rrggbbaa, rgb(), rgba(), hsl() or hsla().
std::optional<Color> parse_css_color(std::string_view text);

/// The same, but with alpha first after '#', and with sc#.
std::optional<Color> parse_xaml_color(std::string_view text);

/// One of the CSS colour names, which XAML shares, in any letter case.
std::optional<Color> named_color(std::string_view name);

}  // namespace pathflat
