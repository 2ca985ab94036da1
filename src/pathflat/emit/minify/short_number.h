#pragma once

#include <array>
#include <cstdint>

#include "pathflat/emit/text_buffer.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

/// A decimal in the fewest characters that SVG and CSS read: ".5", "-12", "1e-4".
class ShortNumber {
 public:
  /// The value must be below Rounding::kLargestCount in last places.
  ShortNumber(double value, const Rounding& rounding)
      : ShortNumber(static_cast<std::int64_t>(Rounding::nearest_whole(value * rounding.scale())),
                    -rounding.decimals()) {}
  /// With all the digits that it takes to read back the same. Throws Error unless it is finite.
  explicit ShortNumber(double value);

  [[nodiscard]] std::string_view text() const { return {text_.data(), size_}; }

 private:
  ShortNumber(std::int64_t count, int exponent) { spell(count, exponent); }
  void spell(std::int64_t count, int exponent);

  std::array<char, 32> text_{};
  std::size_t size_ = 0;
};

inline TextBuffer& operator<<(TextBuffer& out, const ShortNumber& number) { return out << number.text(); }

}  // namespace pathflat
