#pragma once

#include <cmath>
#include <cstdint>

// Exact geometry on whole numbers. "Above" and "left" are meant with y upwards.
namespace pathflat {

/// The functions below are exact for coordinates up to twice this.
constexpr double kLargestIntCoordinate = 0x1p53;

/// Points are ordered as a sweep meets them: by x, then by y.
struct IntPoint {
  std::int64_t x = 0;
  std::int64_t y = 0;

  friend constexpr IntPoint operator-(IntPoint a, IntPoint b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr bool operator==(IntPoint, IntPoint) = default;
  friend constexpr bool operator<(IntPoint a, IntPoint b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }
};

/// The sign of the cross product: 1 if `v` points to the left of `u`.
inline int turn(IntPoint u, IntPoint v) {
  // The estimate is off by less than 2^61. Where that leaves doubt, the product fits in 64 bits, so
  // arithmetic that wraps around gives it exactly.
  const double estimate = static_cast<double>(u.x) * static_cast<double>(v.y) -
                          static_cast<double>(u.y) * static_cast<double>(v.x);
  if (std::abs(estimate) > 0x1p62) return estimate > 0 ? 1 : -1;
  const auto exact =
      static_cast<std::int64_t>(static_cast<std::uint64_t>(u.x) * static_cast<std::uint64_t>(v.y) -
                                static_cast<std::uint64_t>(u.y) * static_cast<std::uint64_t>(v.x));
  return static_cast<int>(exact > 0) - static_cast<int>(exact < 0);
}

struct IntSegment {
  IntPoint from;
  IntPoint to;

  /// 1 for a point to the left of its line, -1 to the right, 0 on it.
  [[nodiscard]] int side_of(IntPoint p) const { return turn(to - from, p - from); }
};

/// Where two segments that are not parallel meet, rounded down in each coordinate.
IntPoint crossing(const IntSegment& a, const IntSegment& b);

/// Squares of 2^shift points a side, centred on the multiples of that. Each has its lower and its left side.
struct Pixels {
  int shift = 1;  ///< At least 1.

  [[nodiscard]] constexpr std::int64_t half() const { return std::int64_t{1} << (shift - 1); }
  [[nodiscard]] constexpr std::int64_t center(std::int64_t v) const { return (v + half()) & -(2 * half()); }
  [[nodiscard]] constexpr IntPoint center(IntPoint p) const { return {center(p.x), center(p.y)}; }
};

}  // namespace pathflat
