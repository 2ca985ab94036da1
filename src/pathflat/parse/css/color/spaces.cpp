#include "pathflat/parse/css/color/spaces.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "pathflat/base/text.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/numeric/numeric.h"

// Every space is a step away from a simpler one, and those steps end at XYZ under D65.
namespace pathflat::css {
namespace {

struct ColorMatrix {
  std::array<Channels, 3> rows;

  constexpr Channels operator*(const Channels& v) const {
    Channels out{};
    for (std::size_t i = 0; i < 3; ++i) out[i] = rows[i][0] * v[0] + rows[i][1] * v[1] + rows[i][2] * v[2];
    return out;
  }

  [[nodiscard]] constexpr ColorMatrix inverse() const {
    const auto cofactor = [&](std::size_t i, std::size_t j) {
      return rows[(i + 1) % 3][(j + 1) % 3] * rows[(i + 2) % 3][(j + 2) % 3] -
             rows[(i + 1) % 3][(j + 2) % 3] * rows[(i + 2) % 3][(j + 1) % 3];
    };
    const double determinant =
        rows[0][0] * cofactor(0, 0) + rows[0][1] * cofactor(0, 1) + rows[0][2] * cofactor(0, 2);
    ColorMatrix out{};
    for (std::size_t i = 0; i < 9; ++i) out.rows[i / 3][i % 3] = cofactor(i % 3, i / 3) / determinant;
    return out;
  }
};

constexpr Channels chromaticity(double x, double y) { return {x / y, 1, (1 - x - y) / y}; }
constexpr Channels kD65 = chromaticity(0.3127, 0.3290);
constexpr Channels kD50 = chromaticity(0.3457, 0.3585);

/// From linear RGB to XYZ: the primaries, scaled so that they add up to the white.
constexpr ColorMatrix from_primaries(const Channels& r, const Channels& g, const Channels& b,
                                     const Channels& white) {
  ColorMatrix m{{{{r[0], g[0], b[0]}, {r[1], g[1], b[1]}, {r[2], g[2], b[2]}}}};
  const Channels scales = m.inverse() * white;
  for (std::size_t i = 0; i < 9; ++i) m.rows[i / 3][i % 3] *= scales[i % 3];
  return m;
}

constexpr ColorMatrix kSrgbToXyz =
    from_primaries(chromaticity(0.64, 0.33), chromaticity(0.30, 0.60), chromaticity(0.15, 0.06), kD65);
constexpr ColorMatrix kP3ToXyz =
    from_primaries(chromaticity(0.68, 0.32), chromaticity(0.265, 0.69), chromaticity(0.15, 0.06), kD65);
constexpr ColorMatrix kA98ToXyz =
    from_primaries(chromaticity(0.64, 0.33), chromaticity(0.21, 0.71), chromaticity(0.15, 0.06), kD65);
constexpr ColorMatrix kRec2020ToXyz =
    from_primaries(chromaticity(0.708, 0.292), chromaticity(0.170, 0.797), chromaticity(0.131, 0.046), kD65);
constexpr ColorMatrix kProphotoToXyz =
    from_primaries(chromaticity(0.734699, 0.265301), chromaticity(0.159597, 0.840403),
                   chromaticity(0.036598, 0.000105), kD50);
/// Bradford's adaptation.
constexpr ColorMatrix kD65ToD50{{{{1.0479297925449969, 0.0229468706016097, -0.0501922662892052},
                                  {0.0296278087700560, 0.9904344267538799, -0.0170737990634188},
                                  {-0.0092430406462045, 0.0150551914902982, 0.7518742814281371}}}};
/// Björn Ottosson's two matrices for Oklab.
constexpr ColorMatrix kSrgbToCones{{{{0.4122214708, 0.5363325363, 0.0514459929},
                                     {0.2119034982, 0.6806995451, 0.1073969566},
                                     {0.0883024619, 0.2817188376, 0.6299787005}}}};
constexpr ColorMatrix kConesToOklab{{{{0.2104542553, 0.7936177850, -0.0040720468},
                                      {1.9779984951, -2.4285922050, 0.4505937099},
                                      {0.0259040371, 0.7827717662, -0.8086757660}}}};

/// light = ((code + offset) / (1 + offset)) ^ gamma, or code / slope up to the knee. It is odd about zero.
struct Transfer {
  double gamma = 1;
  double offset = 0;
  double slope = 1;
  double knee = 0;

  [[nodiscard]] Channels to_light(Channels codes) const {
    for (double& c : codes) {
      c = std::abs(c) <= knee ? c / slope
                              : std::copysign(math::pow((std::abs(c) + offset) / (1 + offset), gamma), c);
    }
    return codes;
  }
  [[nodiscard]] Channels to_code(Channels lights) const {
    for (double& c : lights) {
      c = std::abs(c) * slope <= knee
              ? c * slope
              : std::copysign((1 + offset) * math::pow(std::abs(c), 1 / gamma) - offset, c);
    }
    return lights;
  }
};

constexpr Transfer kSrgbTransfer{2.4, 0.055, 12.92, 0.04045};

/// For a space that is a transfer function and a matrix away from its base.
struct LinearStep {
  Transfer transfer;
  ColorMatrix matrix;
};

LinearStep linear_step_of(ColorSpace space) {
  switch (space) {
    case ColorSpace::display_p3:
      return {kSrgbTransfer, kP3ToXyz};
    case ColorSpace::a98_rgb:
      return {{563.0 / 256}, kA98ToXyz};
    case ColorSpace::prophoto_rgb:
      return {{1.8, 0, 16, 1.0 / 32}, kProphotoToXyz};
    case ColorSpace::rec2020:
      return {{1 / 0.45, 0.09929682680944, 4.5, 0.08124285829863}, kRec2020ToXyz};
    case ColorSpace::xyz_d50:
      return {{}, kD65ToD50.inverse()};
    default:
      return {{}, kSrgbToXyz};
  }
}

ColorSpace base_of(ColorSpace space) {
  using enum ColorSpace;
  if (space == hsl || space == hwb) return srgb;
  if (space == srgb || space == oklab) return srgb_linear;
  if (space == lab || space == prophoto_rgb) return xyz_d50;
  return space == lch ? lab : space == oklch ? oklab : xyz_d65;
}

constexpr double kNoHue = std::numeric_limits<double>::quiet_NaN();
/// Lab's curve turns into a line below this.
constexpr double kLabKnee = 6.0 / 29;

Channels hsl_to_rgb(double hue, double saturation, double lightness) {
  const double amplitude = saturation * std::min(lightness, 1 - lightness);
  const auto channel = [&](double shift) {
    const double twelfths = wrap(shift + hue / 30, 12);
    return lightness - amplitude * std::clamp(std::min(twelfths - 3, 9 - twelfths), -1.0, 1.0);
  };
  return {channel(0), channel(8), channel(4)};
}

Channels hwb_to_rgb(double hue, double white, double black) {
  const double excess = std::max(white + black, 1.0);
  Channels rgb = hsl_to_rgb(hue, 1, 0.5);
  for (double& c : rgb) c = c * (1 - (white + black) / excess) + white / excess;
  return rgb;
}

Channels rgb_to_cylinder(const Channels& rgb, ColorSpace space) {
  const auto [low, high] = std::ranges::minmax(rgb);
  const auto top = static_cast<std::size_t>(std::ranges::max_element(rgb) - rgb.begin());
  const bool is_grey = high - low < 1e-6;
  const double hue = is_grey ? kNoHue
                             : wrap(120 * static_cast<double>(top) +
                                        60 * (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / (high - low),
                                    360);
  if (space == ColorSpace::hwb) return {hue, 100 * low, 100 * (1 - high)};
  return {hue, is_grey ? 0 : 100 * (high - low) / (1 - std::abs(high + low - 1)), 50 * (high + low)};
}

Channels step_to_base(Channels c, ColorSpace space) {
  switch (space) {
    case ColorSpace::hsl:
      return hsl_to_rgb(c[0], c[1] / 100, c[2] / 100);
    case ColorSpace::hwb:
      return hwb_to_rgb(c[0], c[1] / 100, c[2] / 100);
    case ColorSpace::lch:
    case ColorSpace::oklch:
      return {c[0], c[1] * math::cos(c[2] * std::numbers::pi / 180),
              c[1] * math::sin(c[2] * std::numbers::pi / 180)};
    case ColorSpace::srgb:
      return kSrgbTransfer.to_light(c);
    case ColorSpace::oklab:
      return kSrgbToCones.inverse() * Transfer{3}.to_light(kConesToOklab.inverse() * c);
    case ColorSpace::lab: {
      const double y = (c[0] + 16) / 116;
      Channels f{y + c[1] / 500, y, y - c[2] / 200};
      for (std::size_t i = 0; i < 3; ++i) {
        f[i] = kD50[i] * (f[i] > kLabKnee ? f[i] * f[i] * f[i] : 3 * kLabKnee * kLabKnee * (f[i] - 4.0 / 29));
      }
      return f;
    }
    default:
      const LinearStep step = linear_step_of(space);
      return step.matrix * step.transfer.to_light(c);
  }
}

Channels step_from_base(Channels c, ColorSpace space) {
  switch (space) {
    case ColorSpace::hsl:
    case ColorSpace::hwb:
      return rgb_to_cylinder(c, space);
    case ColorSpace::lch:
    case ColorSpace::oklch: {
      const double chroma = math::hypot(c[1], c[2]);
      const bool is_grey = chroma < (space == ColorSpace::lch ? 1e-3 : 1e-5);
      return {c[0], chroma, is_grey ? kNoHue : wrap(to_degrees(math::atan2(c[2], c[1])), 360)};
    }
    case ColorSpace::srgb:
      return kSrgbTransfer.to_code(c);
    case ColorSpace::oklab:
      return kConesToOklab * Transfer{3}.to_code(kSrgbToCones * c);
    case ColorSpace::lab:
      for (std::size_t i = 0; i < 3; ++i) {
        const double share = c[i] / kD50[i];
        c[i] =
            math::cbrt(share) > kLabKnee ? math::cbrt(share) : share / (3 * kLabKnee * kLabKnee) + 4.0 / 29;
      }
      return {116 * c[1] - 16, 500 * (c[0] - c[1]), 200 * (c[1] - c[2])};
    default:
      const LinearStep step = linear_step_of(space);
      return step.transfer.to_code(step.matrix.inverse() * c);
  }
}

bool rests_on(ColorSpace space, ColorSpace base) {
  while (space != base && space != ColorSpace::xyz_d65) space = base_of(space);
  return space == base;
}

}  // namespace

std::optional<ColorSpace> color_space_named(std::string_view name) {
  using enum ColorSpace;
  return find_keyword<ColorSpace>({{"srgb", srgb},
                                   {"srgb-linear", srgb_linear},
                                   {"display-p3", display_p3},
                                   {"a98-rgb", a98_rgb},
                                   {"prophoto-rgb", prophoto_rgb},
                                   {"rec2020", rec2020},
                                   {"xyz", xyz_d65},
                                   {"xyz-d65", xyz_d65},
                                   {"xyz-d50", xyz_d50},
                                   {"lab", lab},
                                   {"oklab", oklab},
                                   {"hsl", hsl},
                                   {"hwb", hwb},
                                   {"lch", lch},
                                   {"oklch", oklch}},
                                  name);
}

std::optional<std::size_t> hue_channel(ColorSpace space) {
  if (space < ColorSpace::hsl) return std::nullopt;
  return space < ColorSpace::lch ? 0 : 2;
}

Channels convert_color(Channels channels, ColorSpace from, ColorSpace to) {
  if (from == to) return channels;
  if (rests_on(to, from)) return step_from_base(convert_color(channels, from, base_of(to)), to);
  return convert_color(step_to_base(channels, from), base_of(from), to);
}

}  // namespace pathflat::css
