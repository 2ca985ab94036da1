#include "pathflat/geometry/fit/bezier_through.h"

#include <algorithm>
#include <optional>

namespace pathflat {
namespace {

using AtSamples = std::array<double, CurveSketch::kSamples>;

/// Finds the lengths of a cubic's two handles by Gauss-Newton steps on the samples' distances from it.
/// Lawson's weights, each the product of its past distances, turn least squares towards the least maximum.
class HandleSearch {
 public:
  explicit HandleSearch(const CurveSketch& sketch)
      : sketch_(sketch), first_(sketch.length / 3), second_(sketch.length / 3) {
    for (std::size_t i = 0; i < places_.size(); ++i) places_[i] = fraction(i + 1, places_.size() + 1);
    weights_.fill(1);
  }

  [[nodiscard]] Cubic cubic() const {
    return {sketch_.start, sketch_.start + first_ * sketch_.start_tangent,
            sketch_.end - second_ * sketch_.end_tangent, sketch_.end};
  }

  /// Returns the largest distance.
  double measure() {
    const Cubic curve = cubic();
    const Vector a = 3 * (curve.control1 - curve.start);
    const Vector b = 3 * (curve.control2 - curve.control1) - a;
    const Vector c = curve.end - curve.start - a - b;
    double largest = 0;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      double& t = places_[i];
      const auto miss = [&] { return sketch_.samples[i] - curve.start - t * (a + t * (b + t * c)); };
      const auto velocity = [&] { return a + t * (2 * b + 3 * t * c); };
      for (int step = 0; step < 2; ++step) {
        const Vector v = velocity();
        const double shift = dot(miss(), v) / dot(v, v);
        if (std::isfinite(shift)) t = std::clamp(t + shift, t / 2, (1 + t) / 2);
      }
      const Vector normal = perpendicular(normalized(velocity()));
      distances_[i] = dot(miss(), normal);
      by_first_[i] = 3 * t * (1 - t) * (1 - t) * dot(sketch_.start_tangent, normal);
      by_second_[i] = -3 * t * t * (1 - t) * dot(sketch_.end_tangent, normal);
      largest = std::max(largest, std::abs(distances_[i]));
    }
    return largest;
  }

  void stress_the_worst(double largest) {
    for (std::size_t i = 0; i < weights_.size(); ++i) weights_[i] *= 0.1 + std::abs(distances_[i]) / largest;
  }

  void improve() {
    // A longer first handle and a shorter second one give nearly the same curve, so that step is damped.
    constexpr double kDamping = 1.0005;
    constexpr double kShortest = 0.02;  // of the length
    constexpr double kLongest = 0.9;
    constexpr double kLongestStep = 0.25;
    Vector diagonal;
    Vector right;
    double mixed = 0;
    for (std::size_t i = 0; i < weights_.size(); ++i) {
      diagonal = diagonal + kDamping * weights_[i] * Vector{square(by_first_[i]), square(by_second_[i])};
      mixed += weights_[i] * by_first_[i] * by_second_[i];
      right = right + weights_[i] * distances_[i] * Vector{by_first_[i], by_second_[i]};
    }
    Vector step = Vector{diagonal.y * right.x - mixed * right.y, diagonal.x * right.y - mixed * right.x} /
                  (diagonal.x * diagonal.y - mixed * mixed);
    if (!std::isfinite(step.x + step.y) || step == Vector{}) return;
    const double size = sketch_.length;
    step = std::min(1.0, kLongestStep * size / length(step)) * step;
    first_ = std::clamp(first_ + step.x, kShortest * size, kLongest * size);
    second_ = std::clamp(second_ + step.y, kShortest * size, kLongest * size);
  }

 private:
  const CurveSketch& sketch_;
  double first_;
  double second_;
  AtSamples places_{};
  AtSamples weights_{};
  AtSamples distances_{};
  AtSamples by_first_{};  ///< How the curve moves towards each sample as the handle grows.
  AtSamples by_second_{};
};

/// The samples in barycentric coordinates (a, b, c) on the triangle of the end tangents, where a conic is
/// b^2 = 4 w^2 a c.
class TangentTriangle {
 public:
  static std::optional<TangentTriangle> of(const CurveSketch& sketch) {
    const Vector chord = sketch.end - sketch.start;
    const double turn = cross(sketch.start_tangent, sketch.end_tangent);
    const double first = cross(chord, sketch.end_tangent) / turn;
    const double last = cross(sketch.start_tangent, chord) / turn;
    if (!(first > 0 && last > 0 && std::isfinite(first + last))) return std::nullopt;
    return TangentTriangle(sketch, sketch.start + first * sketch.start_tangent);
  }

  /// The error is that of the implicit form over its gradient.
  [[nodiscard]] ConicFit with_weight(double weight) const {
    const double k = 4 * weight * weight;
    double largest = 0;
    for (std::size_t i = 0; i < a_.size(); ++i) {
      const double b = 1 - a_[i] - c_[i];
      largest = std::max(largest, std::abs(b * std::abs(b) - k * a_[i] * c_[i]) * over_gradient(i, k));
    }
    return {{conic_.start, conic_.control, conic_.end, weight}, largest};
  }

  [[nodiscard]] double least_squares_weight() const {
    constexpr double kLeastSquaredWeight = 0.04;
    double k = 2;
    for (int round = 0; round < 2; ++round) {
      double above = 0;
      double below = 0;
      for (std::size_t i = 0; i < a_.size(); ++i) {
        const double b = 1 - a_[i] - c_[i];
        const double share = a_[i] * c_[i] * square(over_gradient(i, k));
        above += share * b * std::abs(b);
        below += share * a_[i] * c_[i];
      }
      k = below > 0 ? std::clamp(above / below, 4 * kLeastSquaredWeight, 4.0) : 4;
    }
    return std::sqrt(k) / 2;
  }

 private:
  TangentTriangle(const CurveSketch& sketch, Point control) : conic_{sketch.start, control, sketch.end} {
    const Vector to_start = sketch.start - control;
    const Vector to_end = sketch.end - control;
    const double area = cross(to_start, to_end);
    along_a_ = -perpendicular(to_end) / area;
    along_c_ = perpendicular(to_start) / area;
    for (std::size_t i = 0; i < a_.size(); ++i) {
      a_[i] = dot(sketch.samples[i] - control, along_a_);
      c_[i] = dot(sketch.samples[i] - control, along_c_);
    }
  }

  [[nodiscard]] double over_gradient(std::size_t i, double k) const {
    const double b = std::abs(1 - a_[i] - c_[i]);
    return 1 / length((2 * b + k * c_[i]) * along_a_ + (2 * b + k * a_[i]) * along_c_);
  }

  Conic conic_;
  Vector along_a_;  ///< The gradients of a and c.
  Vector along_c_;
  AtSamples a_{};
  AtSamples c_{};
};

}  // namespace

CubicFit cubic_through(const CurveSketch& sketch, double tolerance) {
  constexpr int kPlainSteps = 3;
  constexpr int kSteps = 8;
  constexpr double kGoodEnough = 0.3;
  constexpr double kHopeless = 2.5;
  HandleSearch search(sketch);
  CubicFit best;
  for (int step = 0; step < kSteps; ++step) {
    const double error = search.measure();
    if (step > 0 && error < best.error) best = {search.cubic(), error};
    if (best.error <= kGoodEnough * tolerance) break;
    if (step > kPlainSteps && best.error > kHopeless * tolerance) break;
    if (step >= kPlainSteps) search.stress_the_worst(error);
    search.improve();
  }
  return best;
}

ConicFit quadratic_through(const CurveSketch& sketch) {
  const auto triangle = TangentTriangle::of(sketch);
  return triangle ? triangle->with_weight(1) : ConicFit{};
}

ConicFit conic_through(const CurveSketch& sketch) {
  const auto triangle = TangentTriangle::of(sketch);
  return triangle ? triangle->with_weight(triangle->least_squares_weight()) : ConicFit{};
}

}  // namespace pathflat
