#include "pathflat/scene/ramps.h"

#include "pathflat/geometry/elementary.h"

namespace pathflat {
namespace {

/// As a share of the radius, this moves a colour by half of one of its 255 levels.
constexpr double kUnseenRampShare = 2e-3;

void set_ramp_axes(const Affine& m, double radius, RadialRamp& ramp) {
  ramp.radii = radius * Vector{m.max_scale(), m.min_scale()};
  if (ramp.radii.y >= (1 - kUnseenRampShare) * ramp.radii.x) {
    ramp.radii.x = ramp.radii.y = (ramp.radii.x + ramp.radii.y) / 2;
    return;
  }
  // The major axis is the first eigenvector of M M^T.
  ramp.degrees = to_degrees(
      math::atan2(2 * (m.a * m.b + m.c * m.d), square(m.a) + square(m.c) - square(m.b) - square(m.d)) / 2);
  constexpr double kUnseenDegrees = 1e-3;
  if (std::abs(ramp.degrees) > 90 - kUnseenDegrees) {
    std::swap(ramp.radii.x, ramp.radii.y);
    ramp.degrees = 0;
  }
  if (std::abs(ramp.degrees) < kUnseenDegrees) ramp.degrees = 0;
}

}  // namespace

LinearRamp linear_ramp(const Gradient& gradient) {
  const Point start = gradient.transform * gradient.start;
  const Vector run = gradient.end - gradient.start;
  const Vector across = normalized(perpendicular(gradient.transform * perpendicular(run)));
  return {start, start + dot(gradient.transform * run, across) * across};
}

RadialRamp radial_ramp(const Gradient& gradient, const Palette& palette) {
  RadialRamp ramp;
  const std::span stops = gradient.stops.of(palette.stops);
  ramp.stops.assign(stops.begin(), stops.end());
  Gradient g = gradient;
  if (g.start_radius > g.end_radius) {
    std::swap(g.start, g.end);
    std::swap(g.start_radius, g.end_radius);
    std::ranges::reverse(ramp.stops);
    for (GradientStop& stop : ramp.stops) stop.offset = 1 - stop.offset;
  }
  if (const double inner = g.start_radius / g.end_radius; inner > 0) {
    // The circles go on shrinking to the tip of their cone, which is the focus.
    ramp.is_exact = inner < 1 && g.spread == Gradient::Spread::pad;
    if (inner < 1) g.start = lerp(g.end, g.start, 1 / (1 - inner));
    for (GradientStop& stop : ramp.stops) stop.offset = std::lerp(inner, 1.0, stop.offset);
  }
  const double reach = distance(g.start, g.end) / g.end_radius;
  ramp.is_exact = ramp.is_exact && reach <= 1 + kUnseenRampShare;
  ramp.center = g.transform * g.end;
  set_ramp_axes(g.transform, g.end_radius, ramp);
  ramp.focus = ramp.center;
  if (reach > kUnseenRampShare) {
    ramp.focus = ramp.center + Affine::rotate_degrees(-ramp.degrees) * (g.transform * (g.start - g.end));
  }
  return ramp;
}

}  // namespace pathflat
