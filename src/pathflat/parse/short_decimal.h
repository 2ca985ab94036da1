#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

// Path data is nearly all short decimals of changing lengths, which a loop over digits keeps mispredicting.
// This reads them eight bytes at a time, and gives exactly what fast_float gives.
namespace pathflat::short_decimal {

/// A sign, seven digits, a point, eight digits, and the character after them.
constexpr std::ptrdiff_t kBytesNeeded = 18;

struct Digits {
  std::uint64_t value;
  unsigned count;
};

/// Up to eight digits.
inline Digits read_digits(const char* at) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, at, sizeof bytes);
  bytes ^= 0x3030303030303030U;
  const std::uint64_t above_nine = ((bytes + 0x7676767676767676U) | bytes) & 0x8080808080808080U;
  const auto count = static_cast<unsigned>(std::countr_zero(above_nine)) / 8;
  // Move the digits to the top, then join neighbours: ones into twos, twos into fours, fours into eight.
  bytes = bytes << (32 - 4 * count) << (32 - 4 * count);
  bytes = (bytes * (10 * 0x100 + 1) >> 8U) & 0x00FF00FF00FF00FFU;
  bytes = (bytes * (100 * 0x10000 + 1) >> 16U) & 0x0000FFFF0000FFFFU;
  return {bytes * (10000 * 0x100000000U + 1) >> 32U, count};
}

/// Returns the end of the number, or null if the text is anything but a short decimal. kBytesNeeded must be
/// there.
inline const char* read(const char* at, double& value) {
  static constexpr std::uint64_t kPowers[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
  if (std::endian::native != std::endian::little) return nullptr;
  const std::uint64_t sign = *at == '-' ? 1 : 0;
  at += sign;
  const Digits whole = read_digits(at);
  if (whole.count == 8) return nullptr;
  at += whole.count;
  const Digits fraction = *at == '.' ? read_digits(++at) : Digits{0, 0};
  at += fraction.count;
  if (whole.count + fraction.count == 0 || (*at >= '0' && *at <= '9') || *at == 'e' || *at == 'E') {
    return nullptr;
  }
  // Both numbers are below 2^53, so the one division rounds correctly.
  const auto as_double = [](std::uint64_t number) {
    return static_cast<double>(static_cast<std::int64_t>(number));
  };
  const double size =
      as_double(whole.value * kPowers[fraction.count] + fraction.value) / as_double(kPowers[fraction.count]);
  value = std::bit_cast<double>(std::bit_cast<std::uint64_t>(size) | sign << 63U);
  return at;
}

}  // namespace pathflat::short_decimal
