#include "pathflat/geometry/fit/to_cubics.h"

#include "pathflat/geometry/fit/curve_distance.h"
#include "pathflat/geometry/fit/to_conics.h"
#include "pathflat/geometry/numeric/greedy.h"

namespace pathflat {
namespace {

/// Beyond two thirds of a turn, one cubic no longer resembles the arc.
constexpr double kLargestHalfAngle = 2 * kPi / 3;

/// The best cubic with the end tangents of an arc of the unit circle.
struct CircleCubic {
  double handle;  ///< The length of each handle.
  double error;   ///< The largest radial error.
};

// With S = sin h, C = cos h, m = 2 S - 3 handle C and x = t (1 - t) in [0, 1/4], the cubic's radius satisfies
// r^2 - 1 = 4 m^2 x^2 (z - x), where 4 z m^2 = 9 handle^2 S^2 + m^2 - 8 S m. The usual handle, 4/3 tan(h /
// 2), has z = 1/4. The z below balances the excess against the shortfall, for 28% less error.
CircleCubic circle_cubic(double half_angle) {
  constexpr double kZ = 0.2235268;
  constexpr double kPeak = std::max(4 * kZ * kZ * kZ / 27, (0.25 - kZ) / 16);
  constexpr double kRest = 1 - 4 * kZ;
  const auto [cosine, sine] = unit_vector(half_angle);
  const double a = 9 * (square(sine) + kRest * square(cosine));
  const double b = (24 - 12 * kRest) * cosine;
  const double c = 16 - 4 * kRest;
  const double handle = 2 * c * sine / (b + std::sqrt(b * b + 4 * a * c));
  const double squared_error = 4 * square(2 * sine - 3 * handle * cosine) * kPeak;
  return {handle,
          half_angle > kLargestHalfAngle ? kInfinity : squared_error / (1 + std::sqrt(1 - squared_error))};
}

Cubic to_cubic(const ChordArc& arc) {
  const double reach = circle_cubic(arc.half_angle).handle / (2 * arc.half_angle);
  return {arc.start, arc.start + reach * arc.derivative(0), arc.end - reach * arc.derivative(1), arc.end};
}

/// On an ellipse's flat sides the circle's error mostly runs along the curve, where it does no harm.
bool fits_one_cubic(const ChordArc& arc, double tolerance) {
  const double error = circle_cubic(arc.half_angle).error;
  if (error * arc.axes().max_scale() <= tolerance) return true;
  if (!(error * arc.axes().min_scale() <= tolerance)) return false;
  const Cubic cubic = to_cubic(arc);
  return is_within(cubic.part(0, 0.5), arc.part(0, 0.5).to_conic(), tolerance) &&
         is_within(cubic.part(0.5, 1), arc.part(0.5, 1).to_conic(), tolerance);
}

std::size_t circle_cubic_count(double radius, double half_angle, double tolerance) {
  std::size_t count = 1;
  while (!(circle_cubic(half_angle / static_cast<double>(count)).error * radius <= tolerance)) ++count;
  return count;
}

}  // namespace

void append_cubics(const Conic& conic, double tolerance, Path& out) {
  if (conic.weight == 1) return out.append(elevated(conic));
  append_cubics(ChordArc::from_conic(conic), tolerance, out);
}

void append_cubics(const ChordArc& arc, double tolerance, Path& out) {
  if (append_if_flat(arc, tolerance, out)) return;
  const std::size_t equal = circle_cubic_count(arc.axes().max_scale(), arc.half_angle, tolerance);
  std::vector<ChordArc> pieces;
  if (equal > circle_cubic_count(arc.axes().min_scale(), arc.half_angle, tolerance)) {
    // A yes or no, which leaves the search to bisection.
    const auto error = [&](double t0, double t1) {
      return fits_one_cubic(arc.part(t0, t1), tolerance) ? 0 : kInfinity;
    };
    for_each_longest_piece({.tolerance = tolerance, .precision = 0.01}, error,
                           [&](double t0, double t1) { pieces.push_back(arc.part(t0, t1)); });
  }
  if (pieces.empty() || pieces.size() >= equal) {
    pieces.clear();
    for (std::size_t i = 0; i < equal; ++i) {
      pieces.push_back(arc.part(fraction(i, equal), fraction(i + 1, equal)));
    }
  }
  for (const ChordArc& piece : pieces) out.append(to_cubic(piece));
}

}  // namespace pathflat
