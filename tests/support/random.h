#pragma once

#include <random>

#include "pathflat/geometry/arc.h"
#include "pathflat/geometry/cubic.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat::test {

/// Seeded, and the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t below(std::uint64_t limit) { return engine_() % limit; }
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
  }
  double log_between(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
  Point point(double reach = 100) { return {between(-reach, reach), between(-reach, reach)}; }

  /// Half of them are of the kinds that flatteners get wrong.
  Cubic cubic() {
    Cubic c{point(), point(), point(), point()};
    switch (below(12)) {
      case 0:  // collinear, doubling back
        c.control1 = lerp(c.start, c.end, between(-2, 3));
        c.control2 = lerp(c.start, c.end, between(-2, 3));
        return c;
      case 1:  // a cusp at t = 1/2, exact or not quite
        c.end = c.start + (c.control1 - c.control2) + (below(2) == 0 ? Vector{} : Vector{1e-4, 1e-4});
        return c;
      case 2:
        return {c.start, c.control1, c.control2, c.start};
      case 3:
        return {c.start, c.start, c.control2, c.end};
      case 4:
        return {c.start, c.start + Vector{1e-3, 0}, c.end - Vector{0, 1e-5}, c.end};
      case 5:
        return c.transformed(Affine::scale(1, 1e-3));
      default:
        return c;
    }
  }

  /// From round to an axis ratio of 1e8, and not normalised.
  Arc arc() {
    const double radius = log_between(1, 100);
    const double other = below(4) == 0 ? radius : radius * log_between(below(2) == 0 ? 0.1 : 1e-8, 3);
    return {{point(), radius, other, between(-7, 7)}, between(-7, 7), between(-kTurn, kTurn)};
  }

  /// Half of them mirror, and one in five is singular.
  Affine affine() {
    Affine m{between(-2, 2), between(-2, 2),   between(-2, 2),
             between(-2, 2), between(-50, 50), between(-50, 50)};
    return below(5) == 0 ? Affine{m.a, m.b, 2 * m.a, 2 * m.b, m.e, m.f} : m;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace pathflat::test
