#include "pathflat/geometry/fit/conic_band.h"

#include "pathflat/geometry/numeric/numeric.h"

// In barycentric coordinates on the control triangle, F = b^2 - 4 w^2 a c is negative inside the conic's
// ellipse or parabola. If the cubic is outside when it is raised from the chord by some step, and inside when
// it is lowered, then the conic passes within that step of each of its points. The cubic runs from one end of
// the chord to the other, so the same holds the other way round. F along it is a polynomial of degree 6.
namespace pathflat {
namespace {

constexpr int kMostBandHalvings = 4;

using Sextic = std::array<double, 7>;  ///< Bernstein coefficients.
using PerControlPoint = std::array<double, 4>;

bool is_never_negative(Sextic values, int halvings) {
  double least = 0;
  for (const double value : values) least = std::min(least, value);
  if (least == 0) return true;
  if (halvings == 0 || values.front() < 0 || values.back() < 0) return false;
  Sextic first_half;
#pragma GCC unroll 7
  for (std::size_t level = 0; level < values.size(); ++level) {
    first_half[level] = values[0];
#pragma GCC unroll 6
    for (std::size_t i = 1; i + level < values.size(); ++i) values[i - 1] = (values[i - 1] + values[i]) / 2;
  }
  return is_never_negative(first_half, halvings - 1) && is_never_negative(values, halvings - 1);
}

/// Whether F has the sign of `rise` all along the cubic, once that is raised by it. Each control point is at
/// x along the chord and b across it, with the conic's at (apex, 1).
bool keeps_to_side(const PerControlPoint& x, const PerControlPoint& heights, double apex, double weight,
                   double rise) {
  constexpr PerControlPoint kCubicBinomials{1, 3, 3, 1};
  constexpr Sextic kSexticShares{1, 1.0 / 6, 1.0 / 15, 1.0 / 20, 1.0 / 15, 1.0 / 6, 1};
  PerControlPoint a;
  PerControlPoint b;
  PerControlPoint c;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double height = heights[i] + rise;
    a[i] = kCubicBinomials[i] * 4 * weight * weight * (1 - x[i] - (1 - apex) * height);
    b[i] = kCubicBinomials[i] * height;
    c[i] = kCubicBinomials[i] * (x[i] - apex * height);
  }
  Sextic values{};
#pragma GCC unroll 4
  for (std::size_t i = 0; i < x.size(); ++i) {
#pragma GCC unroll 4
    for (std::size_t j = 0; j < x.size(); ++j) values[i + j] += b[i] * b[j] - a[i] * c[j];
  }
  for (std::size_t k = 0; k < values.size(); ++k) values[k] *= std::copysign(kSexticShares[k], rise);
  return is_never_negative(values, kMostBandHalvings);
}

}  // namespace

bool lies_in_band(const Cubic& cubic, const Conic& conic, double tolerance) {
  constexpr double kTallest =
      100;  // in heights of the triangle, so that rounding stays small and nothing is NaN
  if (cubic.start != conic.start || cubic.end != conic.end || !(conic.weight > 0 && conic.weight <= 1)) {
    return false;
  }
  const Vector chord = conic.end - conic.start;
  const double span = dot(chord, chord);
  const double doubled_area = cross(chord, conic.control - conic.start);
  const auto along = [&](Point p) { return dot(chord, p - conic.start) / span; };
  const auto across = [&](Point p) { return cross(chord, p - conic.start) / doubled_area; };
  const double apex = along(conic.control);
  const PerControlPoint x{0, along(cubic.control1), along(cubic.control2), 1};
  const PerControlPoint heights{0, across(cubic.control1), across(cubic.control2), 0};
  if (!(apex > 0 && apex < 1 && std::min(x[1], x[2]) >= 0 && std::max(x[1], x[2]) <= 1 &&
        std::abs(heights[1]) + std::abs(heights[2]) < kTallest)) {
    return false;
  }
  // A longer step down from an end would come out on the ellipse's far side.
  const double deepest = 3 * square(conic.weight) * std::min(apex, 1 - apex);
  const double step = std::min(tolerance * std::sqrt(span) / std::abs(doubled_area), deepest);
  return step > 0 && keeps_to_side(x, heights, apex, conic.weight, step) &&
         keeps_to_side(x, heights, apex, conic.weight, -step);
}

}  // namespace pathflat
