#include "pathflat/geometry/fit/conic_fit.h"

#include <bit>
#include <cstdint>

// In barycentric coordinates (a, b, c) on its control triangle, a conic is b^2 = 4 w^2 a c.
namespace pathflat {
namespace {

/// 157 degrees of an ellipse. Nearer to half of one, its radii depend too finely on its ends.
constexpr double kLeastWeight = 0.2;
/// The middle is there twice, so that the samples fill whole vectors.
constexpr std::array kSamples{0.07, 0.16, 0.27, 0.38, 0.5, 0.5, 0.62, 0.73, 0.84, 0.93};
using PerSample = std::array<double, kSamples.size()>;

/// The cubic Bernstein polynomials at the samples.
constexpr std::array<PerSample, 4> kSampledBasis = [] {
  std::array<PerSample, 4> basis{};
  for (std::size_t i = 0; i < kSamples.size(); ++i) {
    const double t = kSamples[i];
    const double s = 1 - t;
    basis[0][i] = s * s * s;
    basis[1][i] = 3 * s * s * t;
    basis[2][i] = 3 * s * t * t;
    basis[3][i] = t * t * t;
  }
  return basis;
}();

double clamp_squared_weight(double value) {
  return value > square(kLeastWeight) ? std::min(value, 1.0) : square(kLeastWeight);
}

// A number carries its sample's index in its last bits, so that finding the largest takes no branch.
constexpr std::uint64_t kTagBits = 15;
double tagged(double value, std::size_t tag) {
  return std::bit_cast<double>((std::bit_cast<std::uint64_t>(value) & ~kTagBits) | tag);
}
std::size_t tag_of(double value) { return std::bit_cast<std::uint64_t>(value) & kTagBits; }

/// Each sample's signed distance from the conic is constant - slope w^2, to first order. The signs
/// are chosen so that no slope is negative.
class ConicResiduals {
 public:
  /// The cubic's handles are these shares of the triangle's legs.
  ConicResiduals(Vector first_leg, Vector last_leg, double first_share, double last_share) {
    const double middle_b = 3 * (first_share + last_share);
    through_middle_ = clamp_squared_weight(middle_b * std::abs(middle_b) /
                                           (4 * (4 - 3 * first_share) * (4 - 3 * last_share)));
    const double doubled_area = std::abs(cross(first_leg, last_leg));
    const double weight_term = 4 * through_middle_;
    for (std::size_t i = 0; i < kSamples.size(); ++i) {
      const double a = kSampledBasis[0][i] + kSampledBasis[1][i] * (1 - first_share);
      const double b = kSampledBasis[1][i] * first_share + kSampledBasis[2][i] * last_share;
      const double c = kSampledBasis[3][i] + kSampledBasis[2][i] * (1 - last_share);
      // The gradient, turned by a right angle and times the doubled area.
      const Vector gradient = (2 * b + weight_term * a) * first_leg + (2 * b + weight_term * c) * last_leg;
      const double scale = doubled_area / std::sqrt(dot(gradient, gradient) + kTiny);
      constants_[i] =
          b * std::abs(b) * std::copysign(scale, a * c);  // the sign tells the far side of the ellipse apart
      slopes_[i] = 4 * std::abs(a * c) * scale;
    }
  }

  [[nodiscard]] double largest(double squared_weight) const {
    const auto [lowest, highest] = range_at(squared_weight);
    return std::max(-lowest, highest);
  }

  /// The largest residual is least where the worst that a higher weight would mend equals the worst that a
  /// lower one would. Each round balances those two, until they stay the same.
  [[nodiscard]] double minimax_squared_weight() const {
    double best = through_middle_;
    for (std::size_t round = 0; round < kSamples.size(); ++round) {
      const auto [lowest, highest] = range_at(best);
      if (!(std::abs(highest + lowest) > kImbalance * (highest - lowest))) break;
      const std::size_t above = tag_of(highest);
      const std::size_t below = tag_of(lowest);
      best = (constants_[above] + constants_[below]) / (slopes_[above] + slopes_[below]);
    }
    return clamp_squared_weight(best);
  }

 private:
  static constexpr double kImbalance = 1e-3;
  static constexpr double kTiny = 1e-300;

  /// The lowest and the highest residual, tagged.
  [[nodiscard]] std::pair<double, double> range_at(double squared_weight) const {
    PerSample residuals;
    for (std::size_t i = 0; i < kSamples.size(); ++i) {
      residuals[i] = tagged(constants_[i] - slopes_[i] * squared_weight, i);
    }
    // Two chains, for the even and the odd samples, take half as long as one.
    std::array lowest{residuals[0], residuals[1]};
    std::array highest = lowest;
    for (std::size_t i = 2; i < kSamples.size(); ++i) {
      lowest[i % 2] = std::min(lowest[i % 2], residuals[i]);
      highest[i % 2] = std::max(highest[i % 2], residuals[i]);
    }
    return {std::min(lowest[0], lowest[1]), std::max(highest[0], highest[1])};
  }

  double through_middle_;  ///< The squared weight of the conic through the cubic's middle.
  PerSample constants_;
  PerSample slopes_;
};

}  // namespace

ConicFit fit_conic(const Cubic& cubic, double good_enough) {
  const TangentCone tangents = tangent_cone(cubic);
  const Vector chord = cubic.end - cubic.start;
  const double turn = cross(tangents[0], tangents[2]);
  const double from_start = cross(chord, tangents[2]) / turn;
  const double to_end = cross(tangents[0], chord) / turn;
  if (!(from_start > 0 && to_end > 0 && std::isfinite(from_start + to_end))) return {};

  const Vector first_leg = from_start * tangents[0];
  const Vector last_leg = to_end * tangents[2];
  const ConicResiduals residuals(first_leg, last_leg,
                                 dot(cubic.control1 - cubic.start, first_leg) / dot(first_leg, first_leg),
                                 dot(cubic.end - cubic.control2, last_leg) / dot(last_leg, last_leg));
  if (const double error = residuals.largest(1); error <= good_enough) {
    return {{cubic.start, cubic.start + first_leg, cubic.end}, error};
  }
  const double squared_weight = residuals.minimax_squared_weight();
  return {{cubic.start, cubic.start + first_leg, cubic.end, std::sqrt(squared_weight)},
          residuals.largest(squared_weight)};
}

}  // namespace pathflat
