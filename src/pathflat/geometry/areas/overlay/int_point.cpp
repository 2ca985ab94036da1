#include "pathflat/geometry/areas/overlay/int_point.h"

namespace pathflat {
namespace {

/// A signed number of 128 bits that wraps around. Compilers for 32-bit processors have none.
struct Wide {
  std::uint64_t high = 0;
  std::uint64_t low = 0;

  static Wide of(std::int64_t v) { return {v < 0 ? ~std::uint64_t{0} : 0, static_cast<std::uint64_t>(v)}; }

  [[nodiscard]] bool is_negative() const { return static_cast<std::int64_t>(high) < 0; }
  /// For a number that is not negative.
  [[nodiscard]] double estimate() const {
    return static_cast<double>(high) * 0x1p64 + static_cast<double>(low);
  }

  Wide operator+(Wide b) const { return {high + b.high + (low + b.low < low ? 1U : 0U), low + b.low}; }
  Wide operator-(Wide b) const { return {high - b.high - (low < b.low ? 1U : 0U), low - b.low}; }
  Wide operator*(Wide b) const {
    constexpr std::uint64_t kLowHalf = 0xffffffff;
    const std::uint64_t first =
        (low >> 32) * (b.low & kLowHalf) + ((low & kLowHalf) * (b.low & kLowHalf) >> 32);
    const std::uint64_t second = (low & kLowHalf) * (b.low >> 32) + (first & kLowHalf);
    const std::uint64_t carry = (low >> 32) * (b.low >> 32) + (first >> 32) + (second >> 32);
    return {carry + high * b.low + low * b.high, low * b.low};
  }
};

Wide wide_cross(IntPoint u, IntPoint v) {
  return Wide::of(u.x) * Wide::of(v.y) - Wide::of(u.y) * Wide::of(v.x);
}

/// floor(length * part / whole), for 0 <= part <= whole. The products overflow, but the remainder does not.
std::int64_t share_of(std::int64_t length, Wide part, Wide whole) {
  auto share = static_cast<std::int64_t>(
      std::floor(static_cast<double>(length) * (part.estimate() / whole.estimate())));
  Wide remainder = Wide::of(length) * part - Wide::of(share) * whole;
  for (; remainder.is_negative(); --share) remainder = remainder + whole;
  for (; !(remainder - whole).is_negative(); ++share) remainder = remainder - whole;
  return share;
}

}  // namespace

IntPoint crossing(const IntSegment& a, const IntSegment& b) {
  const IntPoint along = a.to - a.from;
  Wide part = wide_cross(b.from - a.from, b.to - b.from);
  Wide whole = wide_cross(along, b.to - b.from);
  if (whole.is_negative()) {
    part = Wide{} - part;
    whole = Wide{} - whole;
  }
  return {a.from.x + share_of(along.x, part, whole), a.from.y + share_of(along.y, part, whole)};
}

}  // namespace pathflat
