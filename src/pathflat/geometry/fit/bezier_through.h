#pragma once

#include <array>

#include "pathflat/geometry/fit/conic_fit.h"
#include "pathflat/geometry/paths/segment.h"

// One Bézier curve with given ends and end tangents, that passes near some points. Nothing here is proven.
namespace pathflat {

struct CurveSketch {
  static constexpr std::size_t kSamples = 11;

  Point start;
  Vector start_tangent;  ///< Both have length 1, and point along the curve.
  Point end;
  Vector end_tangent;
  double length = 0;
  std::array<Point, kSamples> samples{};  ///< At equal lengths, without the ends.
};

struct CubicFit {
  Cubic cubic;
  double error = kInfinity;  ///< At the samples.
};

/// The search ends early where the error is far from the tolerance, either way.
CubicFit cubic_through(const CurveSketch& sketch, double tolerance);
ConicFit quadratic_through(const CurveSketch& sketch);
/// The weight is in (0, 1].
ConicFit conic_through(const CurveSketch& sketch);

}  // namespace pathflat
