#include "pathflat/geometry/lines/stations.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/numeric/greedy.h"

namespace pathflat {
namespace {

/// Share of the tolerance within which a joint counts as smooth.
constexpr double kSmoothStationShare = 0.02;
/// Share of the tolerance within which a piece counts as a point where the bar turns on the spot.
constexpr double kSpeckShare = 0.02;
/// The bar leans at most 60 degrees from square to a chord, so that it always moves forwards.
constexpr double kLeastCosine = 0.5;

/// Editors leave control points a rounding error away from their ends. Taken at its word, such a hook would
/// swing the bar right round, which no renderer shows.
template <class Curve>
Curve without_hooks(Curve curve, double speck) {
  if constexpr (std::is_same_v<Curve, Cubic>) {
    if (distance(curve.start, curve.control1) <= speck) curve.control1 = curve.start;
    if (distance(curve.end, curve.control2) <= speck) curve.control2 = curve.end;
  }
  return curve;
}

/// Whether a segment is only what sums leave in the last bits of its coordinates, and so has no direction.
template <class Curve>
bool is_noise(const Curve& curve, const TangentCone& tangents) {
  constexpr double kNoise = 16 * kEpsilon;
  const double least = square(kNoise) * dot(curve.start - Point{}, curve.start - Point{});
  return std::ranges::all_of(tangents, [&](Vector leg) { return dot(leg, leg) <= least; });
}

class Sampler {
 public:
  Sampler(double half_width, double tolerance)
      : half_width_(half_width),
        tolerance_(tolerance),
        step_tolerance_((1 - kSmoothStationShare - 2 * kSpeckShare) * tolerance),
        speck_(kSpeckShare * tolerance * std::min(std::sqrt(tolerance / half_width), 1.0)) {}

  template <class Curve>
  void add(const Curve& curve) {
    const TangentCone tangents = tangent_cone(curve);
    if (is_noise(curve, tangents)) return;
    join({curve.start, normalized(tangents.front())});
    if constexpr (std::is_same_v<Curve, Line>) {
      track_.stations.push_back({curve.end, normalized(tangents.front())});
    } else {
      const std::uint32_t first = next_index(track_.stations) - 1;
      for_each_longest_piece(
          {.tolerance = step_tolerance_, .precision = 0.01},
          [&](double t0, double t1) { return error(curve, t0, t1); },
          [&](double t0, double t1) { sweep(curve, t0, t1); });
      track_.curves.push_back({curve, {first, next_index(track_.stations)}});
    }
  }

  PenTrack finish(Closure closure) {
    if (closure == Closure::closed && !track_.stations.empty()) {
      join(track_.stations.front());
      track_.stations.back() = track_.stations.front();
    }
    return std::move(track_);
  }

 private:
  /// Tangents come from the whole curve, since a short piece knows its own only roughly.
  template <class Curve>
  static Vector direction_at(const Curve& curve, double t) {
    return normalized(t == 0   ? tangent_cone(curve).front()
                      : t == 1 ? tangent_cone(curve).back()
                               : curve.derivative(t));
  }

  /// Seen from the chord, the bar's end is at height (centre's height) + half_width cos(lean).
  template <class Curve>
  [[nodiscard]] double sweep_error(const Curve& curve, double t0, double t1) const {
    const Curve piece = curve.part(t0, t1);
    const Vector chord = normalized(piece.end - piece.start);
    double cosine = 1;
    for (const Vector tangent : tangent_cone(piece)) {
      cosine = std::min(cosine, dot(chord, normalized(tangent)));
    }
    return cosine < kLeastCosine ? kInfinity : chord_error(curve, t0, t1) + half_width_ * (1 - cosine);
  }

  template <class Curve>
  [[nodiscard]] double error(const Curve& curve, double t0, double t1) const {
    const double found = sweep_error(curve, t0, t1);
    if (found <= step_tolerance_) return found;
    return length(tight_bounds(curve.part(t0, t1)).size()) <= speck_ ? 0 : found;
  }

  template <class Curve>
  void sweep(const Curve& curve, double t0, double t1) {
    const Station next{curve.point(t1), direction_at(curve, t1)};
    const Station last = track_.stations.back();
    const Vector chord = normalized(next.point - last.point);
    // A piece that ends just at a cusp does not show it, but the bar must turn round there.
    const bool goes_on = dot(last.direction, chord) > 0 && dot(next.direction, chord) > 0;
    if (goes_on && sweep_error(curve, t0, t1) <= step_tolerance_) return track_.stations.push_back(next);
    if (chord != Vector{}) {
      turn_on_the_spot(chord);
      track_.stations.push_back({next.point, chord});
    }
    if (next.direction != Vector{}) turn_on_the_spot(next.direction);
  }

  void turn_on_the_spot(Vector direction) {
    const Station from = track_.stations.back();
    const double turn = angle_between(from.direction, direction);
    const double step = 2 * math::acos(std::max(1 - step_tolerance_ / half_width_, kLeastCosine));
    const std::size_t count = piece_count(std::abs(turn) / step);
    for (std::size_t i = 1; i <= count; ++i) {
      track_.stations.push_back(
          {from.point, unit_vector(angle_of(from.direction) + fraction(i, count) * turn)});
    }
  }

  void join(Station next) {
    if (!track_.stations.empty()) {
      const Vector heading = track_.stations.back().direction;
      if (dot(heading, next.direction) > 0 &&
          half_width_ * length(next.direction - heading) <= kSmoothStationShare * tolerance_) {
        return;
      }
      track_.corners.push_back(track_.stations.size());
    }
    track_.stations.push_back(next);
  }

  double half_width_;
  double tolerance_;
  double step_tolerance_;
  double speck_;  ///< Smaller for a wide pen, whose ordinary steps are short too.
  PenTrack track_;
};

}  // namespace

PenTrack sample_pen_track(const Contour& contour, double half_width, double tolerance) {
  Sampler sampler(half_width, tolerance);
  contour.for_each_segment(
      [&](const auto& curve) { sampler.add(without_hooks(curve, kSpeckShare * tolerance)); });
  return sampler.finish(contour.closure);
}

}  // namespace pathflat
