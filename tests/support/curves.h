#pragma once

#include "pathflat/geometry/paths/path.h"
#include "support/distance.h"

// Curves sampled from their textbook formulas, finely enough to be within `error` of them.
namespace pathflat::test {

inline Point on_arc(const Arc& arc, double t) {
  const auto& [center, rx, ry, rotation] = arc.ellipse;
  const double x = rx * std::cos(arc.start_angle + t * arc.sweep);
  const double y = ry * std::sin(arc.start_angle + t * arc.sweep);
  return {center.x + x * std::cos(rotation) - y * std::sin(rotation),
          center.y + x * std::sin(rotation) + y * std::cos(rotation)};
}

inline Points sample(const Arc& arc, double error) {
  const double radius = std::max(arc.ellipse.radius_x, arc.ellipse.radius_y);
  return sample([&](double t) { return on_arc(arc, t); },
                piece_count(std::abs(arc.sweep) * std::sqrt(radius / (8 * error))));
}

inline Point on_conic(const Conic& conic, double t) {
  const double a = (1 - t) * (1 - t);
  const double b = 2 * conic.weight * t * (1 - t);
  const double c = t * t;
  return {(a * conic.start.x + b * conic.control.x + c * conic.end.x) / (a + b + c),
          (a * conic.start.y + b * conic.control.y + c * conic.end.y) / (a + b + c)};
}

inline Points sample(const Conic& conic, double error) {
  const double size = distance(conic.start, conic.control) + distance(conic.control, conic.end);
  return sample([&](double t) { return on_conic(conic, t); },
                piece_count(std::sqrt(std::max(conic.weight, 1.0) * size / error)));
}

/// For a contour of lines, conics and cubics.
inline Points sample(const Contour& contour, double error) {
  Points all{contour.start()};
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    Points piece{curve.start, curve.end};
    if constexpr (std::is_same_v<Curve, Conic> || std::is_same_v<Curve, Cubic>) piece = sample(curve, error);
    all.insert(all.end(), piece.begin() + 1, piece.end());
  });
  return all;
}

/// The reference is sampled to this share of the tolerance, and may add twice that to a measured distance.
constexpr double kSampling = 0.005;
constexpr double kMeasuringSlack = 1 + 2 * kSampling;

}  // namespace pathflat::test
