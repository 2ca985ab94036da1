#pragma once

#include <array>
#include <optional>
#include <string_view>

// The spaces of CSS Color 4: https://www.w3.org/TR/css-color-4/
namespace pathflat::css {

enum class ColorSpace {
  srgb,
  srgb_linear,
  display_p3,
  a98_rgb,
  prophoto_rgb,
  rec2020,
  xyz_d65,
  xyz_d50,
  lab,
  oklab,
  hsl,
  hwb,
  lch,
  oklch
};

/// RGB and XYZ run to 1, hues are in degrees, and the others are as CSS writes them without percent signs.
using Channels = std::array<double, 3>;

std::optional<ColorSpace> color_space_named(std::string_view name);

/// Which channel is a hue, if one is.
std::optional<std::size_t> hue_channel(ColorSpace space);

/// Nothing is clipped to a gamut. The hue of a grey is NaN.
Channels convert_color(Channels channels, ColorSpace from, ColorSpace to);

}  // namespace pathflat::css
