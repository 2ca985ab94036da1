#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "pathflat/scene/style.h"

namespace pathflat {

/// A name, #rgb, #rgba, #rrggbb, #rrggbbaa, or any colour function. In one, currentColor is black.
std::optional<Color> parse_css_color(std::string_view text);

/// From sRGB channels and an alpha, each clipped to [0, 1].
Color color_from_shares(const std::array<double, 3>& channels, double alpha);
Color color_from_linear_light(const std::array<double, 3>& channels, double alpha);

/// It is white, unlike that of CSS, and a gradient blends through it.
constexpr Color kXamlTransparent{255, 255, 255, 0};

/// A name, a plain rgb() or hsl(), sc#, or hexadecimal digits with the alpha first.
std::optional<Color> parse_xaml_color(std::string_view text);

/// One of the CSS colour names, which XAML shares, in any letter case.
std::optional<Color> named_color(std::string_view name);

}  // namespace pathflat
