#include "pathflat/geometry/fit/conic_fit.h"

namespace pathflat {
namespace {

/// 157 degrees of an ellipse. Nearer to half of one, its radii depend too finely on its ends.
constexpr double kLeastWeight = 0.2;
constexpr std::array kSamples{0.07, 0.16, 0.27, 0.38, 0.5, 0.62, 0.73, 0.84, 0.93};

/// A point's signed distance from the conic, to first order, as a function of the squared weight.
struct Residual {
  double constant = 0;
  double slope = 0;

  [[nodiscard]] double at(double squared_weight) const { return std::abs(constant - slope * squared_weight); }
};
using Residuals = std::array<Residual, kSamples.size()>;

/// In barycentric coordinates on the control triangle the conic is b^2 = 4 w^2 a c.
class Triangle {
 public:
  explicit Triangle(const Conic& conic)
      : start_(conic.start),
        gradient_b_(perpendicular(conic.end - start_) / cross(conic.end - start_, conic.control - start_)),
        gradient_c_(perpendicular(conic.control - start_) /
                    cross(conic.control - start_, conic.end - start_)) {}

  [[nodiscard]] Residual residual(Point p, double squared_weight) const {
    const double b = dot(gradient_b_, p - start_);
    const double c = dot(gradient_c_, p - start_);
    const double a = 1 - b - c;
    const Vector gradient =
        2 * b * gradient_b_ - 4 * squared_weight * ((a - c) * gradient_c_ - c * gradient_b_);
    const double scale = 1 / length(gradient);
    return {b * std::abs(b) * scale, 4 * a * c * scale};  // the sign tells the far side of the ellipse apart
  }

 private:
  Point start_;
  Vector gradient_b_;
  Vector gradient_c_;
};

double largest(const Residuals& residuals, double squared_weight) {
  double error = 0;
  for (const Residual& residual : residuals) {
    if (std::isnan(residual.at(squared_weight))) return kInfinity;
    error = std::max(error, residual.at(squared_weight));
  }
  return error;
}

double clamp_squared_weight(double value) {
  return value > square(kLeastWeight) ? std::min(value, 1.0) : square(kLeastWeight);
}

/// The largest residual is least where the two that conflict most are equal and opposite.
double minimax_squared_weight(const Residuals& residuals) {
  double conflict = -1;
  double best = 1;
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Residual& p = residuals[i];
      const Residual& q = residuals[j];
      const double slopes = std::abs(p.slope) + std::abs(q.slope);
      const double gap = std::abs(p.constant * q.slope - q.constant * p.slope);
      if (gap <= conflict * slopes) continue;
      conflict = gap / slopes;
      best = (p.constant * std::copysign(1.0, p.slope) + q.constant * std::copysign(1.0, q.slope)) / slopes;
    }
  }
  return clamp_squared_weight(best);
}

}  // namespace

ConicFit fit_conic(const Cubic& cubic) {
  const TangentCone tangents = tangent_cone(cubic);
  const Vector chord = cubic.end - cubic.start;
  const double turn = cross(tangents[0], tangents[2]);
  const double from_start = cross(chord, tangents[2]) / turn;
  const double to_end = cross(tangents[0], chord) / turn;
  if (!(from_start > 0 && to_end > 0 && std::isfinite(from_start + to_end))) return {};

  Conic conic{cubic.start, cubic.start + from_start * tangents[0], cubic.end};
  const Triangle triangle(conic);
  const Residual middle = triangle.residual(cubic.point(0.5), 1);
  const double through_middle = clamp_squared_weight(middle.constant / middle.slope);
  Residuals residuals;
  for (std::size_t i = 0; i < kSamples.size(); ++i) {
    residuals[i] = triangle.residual(cubic.point(kSamples[i]), through_middle);
  }
  const double squared_weight = minimax_squared_weight(residuals);
  conic.weight = std::sqrt(squared_weight);
  return {conic, largest(residuals, squared_weight), largest(residuals, 1)};
}

}  // namespace pathflat
