#include "pathflat/geometry/paths/ruler.h"

namespace pathflat {
namespace {

constexpr double kRelativeError = 1e-12;
/// Halvings of one interval; only the kink in the speed at a near-cusp goes deep.
constexpr int kMaxDepth = 24;

/// Half of the symmetric 8-point Gauss-Legendre rule on [-1, 1]: node and weight.
constexpr std::pair<double, double> kGaussLegendre[] = {{0.1834346424956498, 0.3626837833783620},
                                                        {0.5255324099163290, 0.3137066458778873},
                                                        {0.7966664774136267, 0.2223810344533745},
                                                        {0.9602898564975363, 0.1012285362903763}};

}  // namespace

Ruler::Ruler(const Segment& segment) : segment_(segment), marks_{{0, 0}} {
  if (const auto* line = std::get_if<Line>(&segment)) {
    marks_.push_back({1, distance(line->start, line->end)});
    return;
  }
  const double allowed_error = kRelativeError * integrate(0, 1);
  const auto mark = [&](double t) { mark_up_to(t, integrate(marks_.back().t, t), allowed_error, 0); };
  // The speed has a kink at a cusp, which quadrature must not straddle.
  for (const double t : std::visit([](const auto& curve) { return extrema(curve); }, segment)) mark(t);
  mark(1);
}

double Ruler::speed(double t) const {
  return std::visit([t](const auto& curve) { return pathflat::length(curve.derivative(t)); }, segment_);
}

double Ruler::integrate(double t0, double t1) const {
  const double middle = (t0 + t1) / 2;
  const double half = (t1 - t0) / 2;
  double sum = 0;
  for (const auto& [node, weight] : kGaussLegendre) {
    sum += weight * (speed(middle - half * node) + speed(middle + half * node));
  }
  return half * sum;
}

void Ruler::mark_up_to(double t1, double estimate, double allowed_error, int depth) {
  const Mark from = marks_.back();
  const double middle = (from.t + t1) / 2;
  const double first = integrate(from.t, middle);
  const double second = integrate(middle, t1);
  if (depth < kMaxDepth && std::abs(first + second - estimate) > allowed_error) {
    mark_up_to(middle, first, allowed_error, depth + 1);
    mark_up_to(t1, second, allowed_error, depth + 1);
  } else {
    marks_.push_back({middle, from.length + first});
    marks_.push_back({t1, from.length + first + second});
  }
}

double Ruler::parameter_at(double distance) const {
  if (!(distance > 0)) return 0;
  if (!(distance < length())) return 1;
  if (std::holds_alternative<Line>(segment_)) return distance / length();
  const auto next = std::ranges::upper_bound(marks_, distance, {}, &Mark::length);
  const Mark from = *(next - 1);
  // Newton's method, kept inside a bracket for the sake of places where the speed is zero.
  double low = from.t;
  double high = next->t;
  double t = std::lerp(low, high, (distance - from.length) / (next->length - from.length));
  for (int i = 0; i < std::numeric_limits<double>::digits; ++i) {
    const double excess = from.length + integrate(from.t, t) - distance;
    if (std::abs(excess) <= kRelativeError * length()) break;
    (excess > 0 ? high : low) = t;
    t -= excess / speed(t);
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

}  // namespace pathflat
