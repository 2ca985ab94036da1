#include "pathflat/emit/numbers.h"

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>

namespace pathflat {
namespace {

/// The longest double in plain decimals has 309 digits before the point, or 324 after it.
constexpr std::size_t kLongestNumber = 352;

char* put_exact(double value, char* at) {
  return std::to_chars(at, at + kLongestNumber, value + 0.0, std::chars_format::fixed).ptr;
}

/// The eight decimal digits of a number below 1e8, one a byte, with the first in the lowest.
std::uint64_t eight_digits(std::uint64_t number) {
  // Each step divides all lanes at once, by a multiplication that is exact over the lane's range.
  const std::uint64_t fours = number / 10000 | (number % 10000) << 32U;
  const std::uint64_t hundreds = (fours * 10486 >> 20U) & 0x0000007F0000007FU;
  const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16U;
  const std::uint64_t tens = (twos * 103 >> 10U) & 0x000F000F000F000FU;
  return tens | (twos - 10 * tens) << 8U;
}

void put_digits(std::uint64_t digits, char* at) {
  digits |= 0x3030303030303030U;
  std::memcpy(at, &digits, sizeof digits);
}

}  // namespace

double Significant::rounded() const {
  if (std::abs(value) < 1e5 && value == Rounding::nearest_whole(value)) return value;
  std::array<char, 32> text{};
  const char* end =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, digits - 1)
          .ptr;
  double result = value;
  std::from_chars(text.data(), end, result);
  return result;
}

TextBuffer& operator<<(TextBuffer& out, Exact number) {
  out.commit(put_exact(number.value, out.room(kLongestNumber)));
  return out;
}

TextBuffer& operator<<(TextBuffer& out, Significant number) { return out << Exact{number.rounded()}; }

inline char* PointWriter::put(double value, char* at) const {
  const auto decimals = static_cast<unsigned>(rounding_.decimals());
  const double count = Rounding::nearest_whole(value * rounding_.scale());
  if (!(std::abs(count) < 1e8) || decimals >= 8 || std::endian::native != std::endian::little)
    return put_exact(rounding_(value), at);
  *at = '-';
  at += count < 0 ? 1 : 0;
  const std::uint64_t digits = eight_digits(static_cast<std::uint32_t>(std::abs(count)));
  const unsigned whole = 8 - decimals;
  const unsigned leading_zeros =
      static_cast<unsigned>(std::countr_zero(digits | std::uint64_t{1} << (8 * whole - 8))) / 8;
  put_digits(digits >> (8 * leading_zeros), at);
  at += whole - leading_zeros;
  const std::uint64_t fraction = digits >> (8 * whole - 8) >> 8U;
  *at = '.';
  put_digits(fraction, at + 1);
  return fraction == 0 ? at : at + 1 + (std::bit_width(fraction) + 7) / 8;
}

void PointWriter::write(double value, TextBuffer& out) const {
  out.commit(put(value, out.room(kLongestNumber)));
}

void PointWriter::write(std::span<const Point> points, std::string_view between, TextBuffer& out) const {
  std::array<char, 4> joint{};
  between.copy(joint.data(), joint.size());
  for (const Point& p : points) {
    char* at = put(p.x, out.room(2 * kLongestNumber + 1 + joint.size()));
    *at = separator_;
    at = put(p.y, at + 1);
    std::memcpy(at, joint.data(), joint.size());
    out.commit(&p == &points.back() ? at : at + between.size());
  }
}

}  // namespace pathflat
