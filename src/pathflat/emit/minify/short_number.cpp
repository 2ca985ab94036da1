#include "pathflat/emit/minify/short_number.h"

#include <array>
#include <charconv>

#include "pathflat/base/error.h"

namespace pathflat {

ShortNumber::ShortNumber(double value) {
  if (!std::isfinite(value)) throw Error("a width, a dash or a gradient is too large to compute with");
  std::array<char, 32> text{};
  const char* const end =
      std::to_chars(text.data(), text.data() + text.size(), std::abs(value), std::chars_format::scientific)
          .ptr;
  std::int64_t count = 0;
  int digits = 0;
  const char* at = text.data();
  for (; *at != 'e'; ++at) {
    if (*at == '.') continue;
    count = 10 * count + (*at - '0');
    ++digits;
  }
  int exponent = 0;
  std::from_chars(at + (at[1] == '+' ? 2 : 1), end, exponent);
  spell(value < 0 ? -count : count, exponent + 1 - digits);
}

void ShortNumber::spell(std::int64_t count, int exponent) {
  if (count == 0) exponent = 0;
  for (; count != 0 && count % 10 == 0; count /= 10) ++exponent;
  std::array<char, 20> buffer{};
  const char* const digits = buffer.data();
  const char* const end =
      std::to_chars(buffer.data(), buffer.data() + buffer.size(), count < 0 ? -count : count).ptr;
  const int whole = static_cast<int>(end - digits) + exponent;  // digits before the point
  char* at = text_.data();
  if (count < 0) *at++ = '-';
  if (exponent > 2 || whole < -2) {
    at = std::copy(digits, end, at);
    *at++ = 'e';
    at = std::to_chars(at, text_.data() + text_.size(), exponent).ptr;
  } else if (exponent >= 0) {
    at = std::fill_n(std::copy(digits, end, at), exponent, '0');
  } else {
    const char* const point = digits + std::max(whole, 0);
    at = std::copy(digits, point, at);
    *at++ = '.';
    at = std::copy(point, end, std::fill_n(at, std::max(-whole, 0), '0'));
  }
  size_ = static_cast<std::size_t>(at - text_.data());
}

}  // namespace pathflat
