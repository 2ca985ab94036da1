#pragma once

#include "pathflat/geometry/affine.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/scene/units.h"

// Lengths, angles and transform lists, as SVG and CSS write them. Avalonia borrows the same syntax.
namespace pathflat {

struct Quantity {
  double value = 0;
  std::string_view unit;
};

std::optional<Quantity> take_quantity(Scanner& scanner);
/// No unit means degrees.
std::optional<double> to_angle_degrees(const Quantity& angle);

enum class LengthUnit : std::uint8_t {
  px,
  pt,
  pc,
  mm,
  cm,
  in,
  q,
  em,
  ex,
  rem,
  percent,
  vw,
  vh,
  vmin,
  vmax,
  calculated
};

struct CssLength {
  double value = 0;
  LengthUnit unit = LengthUnit::px;
  std::string_view
      expression{};  ///< Of a calculated length, whose `value` is 0. It points into the parsed text.

  [[nodiscard]] bool is_absolute() const { return unit < LengthUnit::em; }
};

std::optional<CssLength> to_length(const Quantity& quantity);
/// Also calc() and the other math functions.
std::optional<CssLength> parse_length(std::string_view text);

/// Which size of the viewport a percentage refers to.
enum class Axis { x, y, diagonal };

/// What lengths are measured against.
struct LengthContext {
  static constexpr double kDefaultFontSize = 16;

  Vector viewport{};
  double dpi = 96;
  double font_size = kDefaultFontSize;
  double root_font_size = kDefaultFontSize;
  bool* used_viewport = nullptr;  ///< If there is one, it is set when a result depends on the viewport.

  void note_viewport_use() const {
    if (used_viewport != nullptr) *used_viewport = true;
  }
  /// In user units.
  [[nodiscard]] double resolve(const CssLength& length, Axis axis) const;
};

/// The offset of a transform-origin within its reference box, which is the context's viewport.
std::optional<Vector> parse_origin(std::string_view text, const LengthContext& box);

/// A number, a percentage or a calculation, clamped to [0, 1].
std::optional<double> parse_share(std::string_view text);

/// Takes both the attribute's and the property's syntax. Nothing if it is malformed, or needs a third
/// dimension.
std::optional<Affine> parse_transform(std::string_view text, const LengthContext& context);

/// The value of the property translate, rotate or scale, which `name` tells.
std::optional<Affine> parse_single_transform(std::string_view name, std::string_view text,
                                             const LengthContext& context);

}  // namespace pathflat
