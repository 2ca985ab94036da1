#include "pathflat/geometry/fit/curve_distance.h"

#include "pathflat/geometry/fit/conic_band.h"
#include "pathflat/geometry/numeric/numeric.h"

// Any pairing of the two curves' points that runs through both in order bounds their Hausdorff distance. The
// heuristics here only choose the pairing; the bound for it is exact.
namespace pathflat {
namespace {

constexpr int kMaxHalvings = 12;

/// Weights (1, w r, r^2) give the same conic at another pace. This r matches the cubic's speeds at the ends.
double matching_pace(const Cubic& cubic, const Conic& conic) {
  const double ratio = distance(cubic.start, cubic.control1) * distance(conic.control, conic.end) /
                       (distance(cubic.control2, cubic.end) * distance(conic.start, conic.control));
  return std::isnan(ratio) ? 1 : std::clamp(std::sqrt(ratio), 0.25, 4.0);
}

/// The difference of the curves is a rational Bézier of degree 5, and so lies in the hull of its control
/// points.
bool has_small_difference(const Cubic& cubic, const Conic& conic, double pace, double tolerance) {
  const std::array cubic_points{cubic.start, cubic.control1, cubic.control2, cubic.end};
  const std::array cubic_weights{1.0, 3.0, 3.0, 1.0};
  const std::array conic_points{conic.start, conic.control, conic.end};
  const std::array conic_weights{1.0, 2 * conic.weight * pace, pace * pace};
  std::array<Vector, 6> sums{};
  std::array<double, 6> weights{};
  for (std::size_t i = 0; i < cubic_points.size(); ++i) {
    for (std::size_t j = 0; j < conic_points.size(); ++j) {
      const double weight = cubic_weights[i] * conic_weights[j];
      sums[i + j] = sums[i + j] + weight * (cubic_points[i] - conic_points[j]);
      weights[i + j] += weight;
    }
  }
  for (std::size_t k = 0; k < sums.size(); ++k) {
    if (!(dot(sums[k], sums[k]) <= square(tolerance * weights[k]))) return false;
  }
  return true;
}

double nearest_parameter(const Conic& conic, Point p, double guess) {
  constexpr int kSteps = 3;
  double t = guess;
  for (int i = 0; i < kSteps; ++i) {
    const Vector velocity = conic.derivative(t);
    const double step = dot(p - conic.point(t), velocity) / dot(velocity, velocity);
    if (std::isfinite(step)) t = std::clamp(t + step, t / 2, (1 + t) / 2);
  }
  return t;
}

bool is_within(const Cubic& cubic, const Conic& conic, double tolerance, int halvings) {
  const double pace = matching_pace(cubic, conic);
  if (has_small_difference(cubic, conic, pace, tolerance)) return true;
  if (halvings == kMaxHalvings) return false;
  const Point middle = cubic.point(0.5);
  const auto [first, second] = conic.split(nearest_parameter(conic, middle, pace / (1 + pace)));
  return distance(middle, first.end) <= tolerance &&
         is_within(cubic.part(0, 0.5), first, tolerance, halvings + 1) &&
         is_within(cubic.part(0.5, 1), second, tolerance, halvings + 1);
}

}  // namespace

bool is_within(const Cubic& cubic, const Conic& conic, double tolerance) {
  return lies_in_band(cubic, conic, tolerance) || is_within(cubic, conic, tolerance, 0);
}

double distance_bound(const Conic& a, const Conic& b) {
  // A point is (1 - s) (a point of the chord) + s control, where s = k w / (1 + k w) and k <= 1 depends on t
  // only.
  const double arm = std::max(distance(a.start, a.control), distance(a.end, a.control));
  const double share_change = std::abs(a.weight - b.weight) / (4 * std::min(a.weight, b.weight));
  return b.weight / (1 + b.weight) * distance(a.control, b.control) + share_change * arm;
}

}  // namespace pathflat
