#pragma once

#include "pathflat/parse/byte_block.h"

// Nearly every number in a drawing has at most eight digits and no exponent. This reads those without a
// branch on their form, and gives exactly what fast_float gives.
namespace pathflat::short_decimal {

constexpr std::size_t kBytesNeeded = ByteBlock::kSize;
constexpr std::size_t kMostDigits = 8;

/// The number that eight digits spell, one a byte with the first in the lowest.
inline std::int64_t join_digits(std::uint64_t digits) {
  // Neighbours join: ones into twos, twos into fours, fours into eight.
  digits = (digits * (10 * 0x100 + 1) >> 8U) & 0x00FF00FF00FF00FFU;
  digits = (digits * (100 * 0x10000 + 1) >> 16U) & 0x0000FFFF0000FFFFU;
  return static_cast<std::int64_t>(digits * (10000 * 0x100000000U + 1) >> 32U);
}

/// Returns the length of the number, or 0 if the text is anything but a short decimal. kBytesNeeded must be
/// there.
inline std::size_t read(const char* at, double& value) {
  // By the sign, and by the count of digits before the point.
  static constexpr double kDivisors[2][kMostDigits + 1] = {
      {1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 1e2, 1e1, 1}, {-1e8, -1e7, -1e6, -1e5, -1e4, -1e3, -1e2, -1e1, -1}};
  static constexpr auto kFirstDigits = [] {
    std::array<std::uint64_t, kMostDigits + 1> masks{};
    for (std::size_t count = 1; count < masks.size(); ++count) masks[count] = masks[count - 1] << 8U | 0x0FU;
    return masks;
  }();
  if (std::endian::native != std::endian::little) return 0;

  const ByteBlock block(at);
  const unsigned sign = *at == '-' ? 1 : 0;
  const unsigned stops = ~block.digits() - sign;
  const unsigned point = stops & -stops & block.points();
  const auto length = static_cast<unsigned>(std::countr_zero(stops - point));
  const unsigned whole = static_cast<unsigned>(std::countr_zero(stops)) - sign;
  const unsigned count = length - sign - (point != 0 ? 1 : 0);
  if (count == 0 || count > kMostDigits || at[length] == 'e' || at[length] == 'E') return 0;

  // The digits after the point move up by one byte to close the gap, and zeros fill the rest.
  std::uint64_t before = 0;
  std::uint64_t after = 0;
  std::memcpy(&before, at + sign, sizeof before);
  std::memcpy(&after, at + sign + 1, sizeof after);
  const std::uint64_t digits = (after ^ ((before ^ after) & kFirstDigits[whole])) & kFirstDigits[count];
  // Both numbers are exact, so the one division rounds correctly.
  value = static_cast<double>(join_digits(digits)) / kDivisors[sign][whole];
  return length;
}

}  // namespace pathflat::short_decimal
