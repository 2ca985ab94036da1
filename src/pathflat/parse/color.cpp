#include "pathflat/parse/color.h"

#include <charconv>

#include "pathflat/parse/css_values.h"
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

Color from_hsl(double degrees, double saturation, double lightness, float alpha) {
  lightness = std::clamp(lightness, 0.0, 1.0);
  const double amplitude = std::clamp(saturation, 0.0, 1.0) * std::min(lightness, 1 - lightness);
  const auto channel = [&](double shift) {
    const double twelfths = wrap(shift + degrees / 30, 12);
    return to_byte(lightness - amplitude * std::clamp(std::min(twelfths - 3, 9 - twelfths), -1.0, 1.0));
  };
  return {channel(0), channel(8), channel(4), alpha};
}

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
  return from_hsl(*hue, share(1, 100), share(2, 100), to_alpha(share(3, 1)));
}

std::optional<Color> parse_color(std::string_view text, AlphaPlace place) {
  text = trim(text);
  if (text.starts_with('#')) return parse_hex(text.substr(1), place);
  return text.ends_with(')') ? parse_function(text) : named_color(text);
}

/// sRGB's transfer function.
std::uint8_t from_linear(double light) {
  return to_byte(light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055);
}

}  // namespace

std::optional<Color> parse_css_color(std::string_view text) { return parse_color(text, AlphaPlace::last); }

std::optional<Color> parse_xaml_color(std::string_view text) {
  if (!trim(text).starts_with("sc#")) return parse_color(text, AlphaPlace::first);
  const auto values = parse_numbers(trim(text).substr(3));
  if (!values || values->size() < 3 || values->size() > 4) return std::nullopt;
  const auto rgb = std::span(*values).last(3);
  return Color{from_linear(rgb[0]), from_linear(rgb[1]), from_linear(rgb[2]),
               values->size() == 4 ? to_alpha(values->front()) : 1};
}

}  // namespace pathflat
