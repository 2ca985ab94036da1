#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace pathflat::text {

/// The number of a four-letter OpenType tag.
constexpr std::uint32_t tag(std::string_view letters) {
  std::uint32_t value = 0;
  for (const char letter : letters) value = value << 8U | static_cast<unsigned char>(letter);
  return value;
}

/// The value of an OpenType feature or of a variable font's axis.
struct Setting {
  std::uint32_t tag = 0;
  double value = 0;

  bool operator==(const Setting&) const = default;
  bool operator<(const Setting& other) const {
    return std::tie(tag, value) < std::tie(other.tag, other.value);
  }
};

enum class Slant : std::uint8_t { upright, italic };

/// The kind of font that stands in when no family is found.
enum class Fallback : std::uint8_t { serif, sans_serif };

/// Which font is wanted, in the terms of CSS.
struct FontQuery {
  std::vector<std::string> families{};  ///< Names and generic families, best first. Empty for the default.
  double weight = 400;
  double stretch = 100;  ///< In percent.
  Slant slant = Slant::upright;
  double size = 16;  ///< Of the em, in the caller's units, which all results are in.
  std::vector<Setting> variations{};
  std::string language{};  ///< A BCP 47 tag.
  Fallback fallback = Fallback::serif;

  bool operator==(const FontQuery&) const = default;
  bool operator<(const FontQuery& other) const {
    const auto fields = [](const FontQuery& q) {
      return std::tie(q.size, q.weight, q.stretch, q.slant, q.families, q.variations, q.language, q.fallback);
    };
    return fields(*this) < fields(other);
  }
};

enum class Caps : std::uint8_t { normal, small };

struct Style {
  FontQuery font{};
  double letter_spacing = 0;
  double word_spacing = 0;
  Caps caps = Caps::normal;
  std::vector<Setting> features{};  ///< Beyond the font's defaults. The last for a tag wins.

  bool operator==(const Style&) const = default;
};

/// A line drawn along text.
struct Rule {
  double top = 0;  ///< Below the baseline.
  double thickness = 0;

  [[nodiscard]] double middle() const { return top + thickness / 2; }
};

struct Metrics {
  double ascent = 0;
  double descent = 0;  ///< Positive below the baseline.
  double line_gap = 0;
  double x_height = 0;
  Rule underline{};
  Rule strike{};

  [[nodiscard]] Rule overline() const { return {-ascent, underline.thickness}; }
  [[nodiscard]] double line_height() const { return ascent + descent + line_gap; }
  [[nodiscard]] Metrics scaled(double k) const {
    return {k * ascent,
            k * descent,
            k * line_gap,
            k * x_height,
            {k * underline.top, k * underline.thickness},
            {k * strike.top, k * strike.thickness}};
  }
};

enum class Direction : std::uint8_t { left_to_right, right_to_left };

/// The values from `low` to `high`, with both.
template <class T>
struct Interval {
  T low{};
  T high{};

  [[nodiscard]] bool holds(T value) const { return low <= value && value <= high; }
  bool operator==(const Interval&) const = default;
};

/// The styles that one face can show. A variable font has ranges.
struct Traits {
  Interval<double> weight{400, 400};
  Interval<double> stretch{100, 100};
  Interval<Slant> slant{};

  bool operator==(const Traits&) const = default;
};

}  // namespace pathflat::text
