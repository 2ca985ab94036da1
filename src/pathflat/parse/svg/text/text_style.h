#pragma once

#include "pathflat/parse/svg/node.h"
#include "pathflat/parse/svg/text/list_style.h"
#include "pathflat/text/shaped.h"

namespace pathflat::svg {

enum class TextAnchor : std::uint8_t { start, middle, end };
enum class Baseline : std::uint8_t {
  automatic,
  alphabetic,
  top,
  hanging,
  mathematical,
  central,
  middle,
  bottom
};
enum class WritingMode : std::uint8_t { horizontal, vertical };
enum class Spaces : std::uint8_t { collapse, keep_breaks, keep, keep_in_line };
enum class LetterCase : std::uint8_t { as_written, upper, lower, capitalized };
enum class TextAlign : std::uint8_t { start, end, left, center, right, justify };

enum class Decoration : std::uint8_t { underline, overline, strike };
/// Something for each kind of Decoration.
template <class T>
using PerDecoration = std::array<T, 3>;

/// The inherited properties of text, but for the font's size, which the cascade computes.
struct TextStyle {
  text::Style style{};  ///< Without its features.
  /// From font-kerning, font-variant's ligatures, caps, numeric and position, and font-feature-settings.
  std::array<std::vector<text::Setting>, 6> features{};
  TextAnchor anchor = TextAnchor::start;
  Baseline baseline = Baseline::automatic;
  text::Direction direction = text::Direction::left_to_right;
  WritingMode writing_mode = WritingMode::horizontal;
  text::Orientation vertical_orientation = text::Orientation::mixed;
  Spaces spaces = Spaces::collapse;
  LetterCase letter_case = LetterCase::as_written;
  TextAlign align = TextAlign::start;
  ListMarker list_marker = ListMarker::disc;
  bool has_marker_inside = false;
  bool wraps = true;
  bool breaks_words = false;
  std::optional<CssLength> line_height{};   ///< In px, or in em for a plain number.
  std::optional<double> x_height_in_ems{};  ///< From font-size-adjust.
  PerDecoration<bool> decorations{};

  /// Takes up what one element declares.
  void apply(const RawStyle& declared, LengthContext lengths);
};

std::optional<Baseline> parse_baseline(std::string_view value);
/// Which lines the element itself asks for.
PerDecoration<bool> declared_decorations(std::span<const RawProperty> declarations);
/// The value of a property that is not inherited unless it says so. Empty if it is not set.
std::string_view declared_value(const Node& node, std::string_view name);

/// Computes the style that text inherits from the elements round it, of which it remembers the last ones.
class InheritedStyles {
 public:
  const TextStyle& at(const std::shared_ptr<const RawStyle>& raw, const LengthContext& lengths);

 private:
  TextStyle initial_;
  std::vector<std::pair<std::shared_ptr<const RawStyle>, TextStyle>> chain_;
};

}  // namespace pathflat::svg
