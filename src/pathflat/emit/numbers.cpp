#include "pathflat/emit/numbers.h"

#include <fast_float/fast_float.h>

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>

#include "pathflat/base/error.h"

namespace pathflat {
namespace {

/// The longest double in plain decimals has 309 digits before the point, or 324 after it.
constexpr std::size_t kLongestNumber = 352;

char* put_exact(double value, char* at) {
  return std::to_chars(at, at + kLongestNumber, value + 0.0, std::chars_format::fixed).ptr;
}

/// The four digits of each number below 10000, one a byte, with the first in the lowest.
constexpr auto kFourDigits = [] {
  std::array<std::uint32_t, 10000> table{};
  for (std::uint32_t n = 0; n < table.size(); ++n) {
    table[n] = n / 1000 | (n / 100 % 10) << 8U | (n / 10 % 10) << 16U | (n % 10) << 24U;
  }
  return table;
}();

void put_digits(std::uint64_t digits, char* at) {
  digits |= 0x3030303030303030U;
  std::memcpy(at, &digits, sizeof digits);
}

/// Writes numbers of up to eight digits without a branch on their length.
class ShortNumbers {
 public:
  /// A sign, eight digits and a point, and what the last store writes beyond them.
  static constexpr std::size_t kRoom = 20;

  explicit ShortNumbers(const Rounding& rounding)
      : scale_(rounding.scale()),
        whole_digits_(static_cast<unsigned>(std::max(8 - rounding.decimals(), 1))),
        limit_(rounding.decimals() < 8 && std::endian::native == std::endian::little ? (1e8 - 1) / scale_
                                                                                     : 0) {}

  [[nodiscard]] bool can_put(double value) const { return std::abs(value) < limit_; }

  char* put(double value, char* at) const {
    const auto count = static_cast<std::int32_t>(Rounding::nearest_whole(value * scale_));
    *at = '-';
    at += count < 0 ? 1 : 0;
    const auto size = static_cast<std::uint32_t>(std::abs(count));
    const std::uint64_t digits = kFourDigits[size / 10000] | std::uint64_t{kFourDigits[size % 10000]} << 32U;
    const unsigned last_whole_bit = 8 * whole_digits_ - 8;
    const unsigned leading_zeros =
        static_cast<unsigned>(std::countr_zero(digits | std::uint64_t{1} << last_whole_bit)) / 8;
    put_digits(digits >> (8 * leading_zeros), at);
    at += whole_digits_ - leading_zeros;
    const std::uint64_t fraction = digits >> last_whole_bit & ~std::uint64_t{0xFF};
    put_digits(fraction, at);
    *at = '.';
    return at + (std::bit_width(fraction | 1U) + 7) / 8 - (fraction == 0 ? 1 : 0);
  }

 private:
  double scale_;
  unsigned whole_digits_;
  double limit_;
};

}  // namespace

double Significant::rounded() const {
  if (std::abs(value) < 1e5 && value == Rounding::nearest_whole(value)) return value;
  if (std::abs(value) >= 0.1 && std::abs(value) < 1000 &&
      digits <= kPageDigits) {  // most widths and opacities
    const int whole_digits = std::abs(value) < 1     ? 0
                             : std::abs(value) < 10  ? 1
                             : std::abs(value) < 100 ? 2
                                                     : 3;
    return Rounding(digits - whole_digits)(value);
  }
  std::array<char, 32> text{};
  const char* end =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, digits - 1)
          .ptr;
  double result = value;
  fast_float::from_chars(text.data(), end, result);
  return result;
}

double with_fewest_digits(double value, double allowed, const Rounding& finest) {
  for (int decimals = 0; decimals < finest.decimals(); ++decimals) {
    if (const double rounded = Rounding(decimals)(value); std::abs(rounded - value) <= allowed) {
      return rounded;
    }
  }
  return finest(value);
}

Point with_fewest_digits(Point p, double allowed, const Rounding& finest) {
  const double each = allowed / std::numbers::sqrt2;
  return {with_fewest_digits(p.x, each, finest), with_fewest_digits(p.y, each, finest)};
}

TextBuffer& operator<<(TextBuffer& out, Exact number) {
  if (!std::isfinite(number.value)) throw Error("a width, a dash or a gradient is too large to compute with");
  if (number.value == 0 || number.value == 1) return out << (number.value == 0 ? '0' : '1');
  out.commit(put_exact(number.value, out.room(kLongestNumber)));
  return out;
}

TextBuffer& operator<<(TextBuffer& out, Significant number) { return out << Exact{number.rounded()}; }

TextBuffer& operator<<(TextBuffer& out, const Decimal& number) {
  PointWriter(number.rounding, ' ').write(number.value, out);
  return out;
}

void PointWriter::write(double value, TextBuffer& out) const {
  if (const ShortNumbers numbers(rounding_); numbers.can_put(value)) {
    return out.commit(numbers.put(value, out.room(ShortNumbers::kRoom)));
  }
  out << Exact{rounding_(value)};
}

void PointWriter::write(std::span<const Point> points, std::string_view between, TextBuffer& out) const {
  constexpr std::size_t kBatch = 32;
  const ShortNumbers numbers(rounding_);
  const char separator = separator_;
  std::array<char, 4> joint{};
  between.copy(joint.data(), joint.size());
  for (std::size_t i = 0; i < points.size();) {
    const std::size_t end = std::min(i + kBatch, points.size());
    char* at = out.room((end - i) * 2 * ShortNumbers::kRoom);
    for (; i < end && numbers.can_put(points[i].x) && numbers.can_put(points[i].y); ++i) {
      const Point p = points[i];
      at = numbers.put(p.x, at);
      *at = separator;
      at = numbers.put(p.y, at + 1);
      std::memcpy(at, joint.data(), joint.size());
      at += between.size();
    }
    out.commit(at);
    if (i == end) continue;
    out << Exact{rounding_(points[i].x)} << separator << Exact{rounding_(points[i].y)} << between;
    ++i;
  }
  if (!points.empty()) out.commit(out.room(0) - between.size());
}

}  // namespace pathflat
