#include "pathflat/parse/css/color/color.h"

#include <charconv>

#include "pathflat/parse/css/color/functions.h"
#include "pathflat/parse/css/color/spaces.h"
#include "pathflat/parse/css/values.h"
#include "pathflat/parse/scanner.h"

namespace pathflat {
namespace {

enum class AlphaPlace { first, last };

std::uint8_t to_byte(double share) {
  return static_cast<std::uint8_t>(std::lround(std::clamp(share, 0.0, 1.0) * 255));
}
float to_alpha(double share) { return static_cast<float>(std::clamp(share, 0.0, 1.0)); }

std::optional<Color> parse_hex(std::string_view digits, AlphaPlace place) {
  const std::size_t size = digits.size();
  std::uint32_t bits = 0;
  if (size != 3 && size != 4 && size != 6 && size != 8) return std::nullopt;
  if (std::from_chars(digits.data(), digits.data() + size, bits, 16).ptr != digits.data() + size) {
    return std::nullopt;
  }
  const auto from_end = [&](unsigned index) {
    return static_cast<std::uint8_t>(size <= 4 ? (bits >> (4 * index) & 0xFU) * 0x11 : bits >> (8 * index));
  };
  if (size % 3 == 0) return Color{from_end(2), from_end(1), from_end(0)};
  if (place == AlphaPlace::first) {
    return Color{from_end(2), from_end(1), from_end(0), to_alpha(from_end(3) / 255.0)};
  }
  return Color{from_end(3), from_end(2), from_end(1), to_alpha(from_end(0) / 255.0)};
}

/// rgb() and hsl() with plain numbers, which some programs write on every shape.
std::optional<Color> parse_function(std::string_view text) {
  Scanner scanner(text);
  const std::string name = to_lower(scanner.take_word());
  if (!scanner.take('(')) return std::nullopt;
  std::array<Quantity, 4> arguments{{{}, {}, {}, {1, {}}}};
  std::size_t count = 0;
  for (; count < arguments.size() && scanner.peek() != ')'; ++count) {
    const auto argument = take_quantity(scanner);
    if (!argument) return std::nullopt;
    arguments[count] = *argument;
    scanner.skip_separator();
    scanner.take('/');
  }
  if (count < 3 || !scanner.take(')') || !scanner.done()) return std::nullopt;
  const auto share = [&](std::size_t i, double whole) {
    return arguments[i].value / (arguments[i].unit == "%" ? 100 : whole);
  };
  if (name == "rgb" || name == "rgba") {
    const bool is_mixed = arguments[0].unit != arguments[1].unit || arguments[0].unit != arguments[2].unit;
    if (is_mixed && text.find(',') != std::string_view::npos) {
      return std::nullopt;  // only the form with spaces may mix
    }
    return Color{to_byte(share(0, 255)), to_byte(share(1, 255)), to_byte(share(2, 255)),
                 to_alpha(share(3, 1))};
  }
  const auto hue = to_angle_degrees(arguments[0]);
  if (!hue || (name != "hsl" && name != "hsla")) return std::nullopt;
  return color_from_shares(css::convert_color({*hue, 100 * std::clamp(share(1, 100), 0.0, 1.0),
                                               100 * std::clamp(share(2, 100), 0.0, 1.0)},
                                              css::ColorSpace::hsl, css::ColorSpace::srgb),
                           share(3, 1));
}

std::optional<Color> parse_color(std::string_view text, AlphaPlace place) {
  text = trim(text);
  if (text.starts_with('#')) return parse_hex(text.substr(1), place);
  return text.ends_with(')') ? parse_function(text) : named_color(text);
}

}  // namespace

Color color_from_shares(const std::array<double, 3>& channels, double alpha) {
  return {to_byte(channels[0]), to_byte(channels[1]), to_byte(channels[2]), to_alpha(alpha)};
}

Color color_from_linear_light(const std::array<double, 3>& channels, double alpha) {
  return color_from_shares(css::convert_color(channels, css::ColorSpace::srgb_linear, css::ColorSpace::srgb),
                           alpha);
}

std::optional<Color> parse_css_color(std::string_view text) {
  if (const auto plain = parse_color(text, AlphaPlace::last)) return plain;
  if (text.find('(') != std::string_view::npos) return css::parse_color_function(text, {});
  // The system colours that a picture may lean on, in the light scheme.
  constexpr Color kWhite{255, 255, 255};
  return find_keyword<Color>({{"Canvas", kWhite},
                              {"CanvasText", {}},
                              {"Field", kWhite},
                              {"FieldText", {}},
                              {"Window", kWhite},
                              {"WindowText", {}},
                              {"ButtonText", {}},
                              {"GrayText", {128, 128, 128}},
                              {"LinkText", {0, 0, 238}}},
                             trim(text));
}

std::optional<Color> parse_xaml_color(std::string_view text) {
  if (equals_ignoring_case(trim(text), "Transparent")) return kXamlTransparent;
  if (!trim(text).starts_with("sc#")) return parse_color(text, AlphaPlace::first);
  const auto values = parse_numbers(trim(text).substr(3));
  if (!values || values->size() < 3 || values->size() > 4) return std::nullopt;
  const auto rgb = std::span(*values).last(3);
  return color_from_linear_light({rgb[0], rgb[1], rgb[2]}, values->size() == 4 ? values->front() : 1);
}

}  // namespace pathflat
