#include "pathflat/geometry/conic.h"

namespace pathflat {
namespace {

/// A homogeneous point, measured from the conic's start.
struct Weighted {
  Vector offset;
  double weight;
};

/// The polar form: (t, t) is a point of the curve, and (t0, t1) the control point of the piece between.
Weighted blossom(const Conic& conic, double u, double v) {
  const double middle = (u * (1 - v) + v * (1 - u)) * conic.weight;
  return {middle * (conic.control - conic.start) + u * v * (conic.end - conic.start),
          (1 - u) * (1 - v) + middle + u * v};
}

}  // namespace

Point Conic::point(double t) const {
  if (t == 1) return end;
  const Weighted at = blossom(*this, t, t);
  return start + at.offset / at.weight;
}

Vector Conic::derivative(double t) const {
  const double s = 1 - t;
  const double denominator = s * s + 2 * s * t * weight + t * t;
  const Vector direction =
      weight * s * s * (control - start) + s * t * (end - start) + weight * t * t * (end - control);
  return 2 / (denominator * denominator) * direction;
}

Conic Conic::part(double t0, double t1) const {
  const Weighted middle = blossom(*this, t0, t1);
  const double ends = std::sqrt(blossom(*this, t0, t0).weight * blossom(*this, t1, t1).weight);
  return {point(t0), start + middle.offset / middle.weight, point(t1),
          weight == 1 ? 1 : middle.weight / ends};
}

}  // namespace pathflat
