#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/geometry/areas/dash.h"
#include "pathflat/geometry/areas/pen.h"

namespace pathflat {

/// The index that refers to nothing.
constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

/// In sRGB, not premultiplied.
struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  float alpha = 1;

  friend bool operator==(const Color&, const Color&) = default;
};

/// As #rrggbb.
std::string hex_of(Color color);

using ColorParser = std::optional<Color> (*)(std::string_view text);

/// Stands in for paint that has no one colour, such as a pattern.
constexpr Color kPlaceholderColor{128, 128, 128};

struct GradientStop {
  double offset = 0;
  Color color;
  std::uint32_t theme = kNone;  ///< In the hierarchy's `themes`.
};

struct Gradient {
  enum class Kind : std::uint8_t { linear, radial };
  enum class Spread : std::uint8_t { pad, reflect, repeat };

  Kind kind = Kind::linear;
  Spread spread = Spread::pad;
  Range stops{};  ///< At least two, with ascending offsets.
  Point start{};  ///< For a radial gradient, the focus.
  Point end{};    ///< For a radial gradient, the centre.
  double start_radius = 0;
  double end_radius = 0;
  Affine transform{};  ///< To the coordinates of the page's view box.
};

/// A tile that is repeated without gaps. Its content is cut to it.
struct Pattern {
  std::uint32_t content = 0;  ///< In the scene's `contents`. Patterns may share one.
  Vector size{};       ///< Positive. The first tile runs from (0, 0) to here, in the content's coordinates.
  Affine transform{};  ///< From those to the coordinates of the page's view box. It has an inverse.

  friend bool operator==(const Pattern&, const Pattern&) = default;
};

struct Paint {
  /// For a gradient the first stop's colour, and for a pattern a stand-in, with the alpha that multiplies
  /// all.
  Color color;
  std::uint32_t gradient = kNone;
  std::uint32_t pattern = kNone;
  std::uint32_t theme = kNone;  ///< In the hierarchy's `themes`. Only for one colour.

  friend bool operator==(const Paint&, const Paint&) = default;
};

/// CSS's mix-blend-mode.
enum class BlendMode : std::uint8_t {
  normal,
  multiply,
  screen,
  overlay,
  darken,
  lighten,
  color_dodge,
  color_burn,
  hard_light,
  soft_light,
  difference,
  exclusion,
  hue,
  saturation,
  color,
  luminosity,
  plus_lighter,
};
inline constexpr std::string_view kBlendModeNames[] = {
    "normal",      "multiply",   "screen",     "overlay",    "darken",      "lighten",
    "color-dodge", "color-burn", "hard-light", "soft-light", "difference",  "exclusion",
    "hue",         "saturation", "color",      "luminosity", "plus-lighter"};

enum class PaintOrder : std::uint8_t { fill_first, stroke_first };
/// SVG's hint on anti-aliasing.
enum class ShapeRendering : std::uint8_t { automatic, optimize_speed, crisp_edges, geometric_precision };
inline constexpr std::string_view kShapeRenderingNames[] = {"auto", "optimizeSpeed", "crispEdges",
                                                            "geometricPrecision"};

struct Style {
  std::optional<Paint> fill{};
  std::optional<Paint> stroke{};  ///< If there is one, the pen's width is positive.
  Pen pen{};
  std::uint32_t dashes = kNone;
  FillRule fill_rule = FillRule::nonzero;
  PaintOrder order = PaintOrder::fill_first;
  ShapeRendering rendering = ShapeRendering::automatic;

  [[nodiscard]] Style fill_only() const {
    return {.fill = fill, .pen = pen, .fill_rule = fill_rule, .rendering = rendering};
  }
  [[nodiscard]] Style stroke_only() const {
    return {.stroke = stroke, .pen = pen, .dashes = dashes, .fill_rule = fill_rule, .rendering = rendering};
  }

  friend bool operator==(const Style&, const Style&) = default;
};

/// The tables that styles refer to, and the styles themselves.
struct Palette {
  std::vector<Style> styles;
  std::vector<Gradient> gradients;
  std::vector<GradientStop> stops;
  std::vector<DashPattern> dashes;
  std::vector<Pattern> patterns;

  // These return the index. A run of equal items shares one.
  std::uint32_t add(const Style& style);
  /// kNone for an empty pattern.
  std::uint32_t add(DashPattern pattern);

  /// The paint for a gradient with any number of stops. Too few, or no extent, give one colour or none.
  std::optional<Paint> add_paint(const Gradient& gradient, double opacity);
  /// Nothing for a tile without area, or one that its transform flattens.
  std::optional<Paint> add_paint(const Pattern& pattern, double opacity);

  [[nodiscard]] bool is_visible(const std::optional<Paint>& paint) const;
};

}  // namespace pathflat
