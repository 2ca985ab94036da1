#include "pathflat/geometry/paths/noise.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"

namespace pathflat {
namespace {

/// A point takes some twenty roundings from the input to its proof, each of half an epsilon at most.
constexpr double kNoisePerMagnitude = 16 * kEpsilon;
/// The bounds take fourth powers of coordinates, and must neither overflow nor underflow.
constexpr double kLargestMagnitude = 1e60;
constexpr double kSmallestTolerance = 1e-60;

Vector absolute(Vector v) { return {std::abs(v.x), std::abs(v.y)}; }
Vector absolute(Point p) { return absolute(p - Point{}); }
Vector magnitude(const Line& line) { return absolute(line.start) + absolute(line.end); }

[[noreturn, gnu::noinline]] void refuse_magnitude(double size) {
  if (!(size < kLargestMagnitude)) {
    throw Error("coordinates are too large to compute with; scale the drawing down");
  }
  throw Error(
      fmt::format("double precision cannot hold the tolerance among coordinates this large; raise it to "
                  "{:.0e} or more, or move the shape nearer to the origin",
                  std::max(8 * kNoisePerMagnitude * size, kSmallestTolerance)));
}

}  // namespace

Vector magnitude(const Conic& conic) {
  return absolute(conic.start) + absolute(conic.control) + absolute(conic.end);
}

Vector magnitude(const Cubic& cubic) {
  return absolute(cubic.start) + absolute(cubic.control1) + absolute(cubic.control2) + absolute(cubic.end);
}

Vector magnitude(const ChordArc& arc) {
  return magnitude(Line{arc.start, arc.end}) + arc.half_angle * absolute(arc.along) +
         square(arc.half_angle) * absolute(arc.across);
}

Vector magnitude(PathView path, const Affine& m) {
  Vector largest;
  double sum = 0;  // std::max drops NaN, but a sum keeps it
  const auto include = [&](Vector size) {
    largest = {std::max(largest.x, size.x), std::max(largest.y, size.y)};
    sum += size.x + size.y;
  };
  for (const Contour contour : path) {
    if (contour.is_drawn()) include(absolute(contour.start()));
    contour.for_each_segment([&](const auto& curve) { include(magnitude(curve)); });
  }
  if (std::isnan(sum)) return {sum, sum};
  return largest.x * absolute(Vector{m.a, m.b}) + largest.y * absolute(Vector{m.c, m.d}) +
         absolute(Vector{m.e, m.f});
}

double without_noise(double tolerance, Vector magnitude) {
  const double size = magnitude.x + magnitude.y;
  const double noise = kNoisePerMagnitude * size;
  if (!(size < kLargestMagnitude && tolerance >= 4 * noise && tolerance >= kSmallestTolerance)) {
    refuse_magnitude(size);
  }
  return std::min(tolerance, kLargestMagnitude) - noise;
}

[[gnu::flatten]] void without_noise(double tolerance, std::span<const Cubic> cubics, std::span<double> out) {
  for (std::size_t i = 0; i < cubics.size(); ++i) out[i] = without_noise(tolerance, magnitude(cubics[i]));
}

}  // namespace pathflat
