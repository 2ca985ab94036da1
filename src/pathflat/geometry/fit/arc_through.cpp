#include "pathflat/geometry/fit/arc_through.h"

#include "pathflat/geometry/fit/circular_arc.h"

// Let the chord run from (-c, 0) to (c, 0), and the arc turn by 2h, so that its curvature is k = sin h / c. A
// point at the signed distance d from its circle has
//
//     sin h (x^2 + y^2 - c^2) / 2c - y cos h  =  d + k d^2 / 2,
//
// which needs no centre and no root. So the point is within t of the circle if the residual, which is that
// value less k t^2 / 2, lies in [-t, t]. Along an edge of length L the residual is a parabola, which stays
// below the greater of its ends and dips at most k L^2 / 8 below the lesser.
//
// An arc fits if the stretch stays in that band, and each vertex outside the arc's wedge is within t of an
// end. docs/how/arcs.md shows that the distance is then at most t both ways.
namespace pathflat {
namespace {

/// From this radius on, in tolerances, no edge within the band can pass behind the centre.
constexpr double kLeastRadius = 3;
/// The first angle is mostly within a few percent of the best.
constexpr int kAngleTrials = 3;

/// The coordinates of the formula above. `across` points away from the bulge.
struct ChordFrame {
  Point middle;
  Vector along;
  Vector across;
  double half_chord = 0;

  [[nodiscard]] Vector local(Point p) const { return {dot(p - middle, along), dot(p - middle, across)}; }
  /// The factor of sin h.
  [[nodiscard]] double power(Vector p) const { return (dot(p, p) - square(half_chord)) / (2 * half_chord); }
};

struct BandResiduals {
  double highest = -kInfinity;
  double lowest = kInfinity;
  const Point* at_highest = nullptr;
  const Point* at_lowest = nullptr;
  double overshoot_squared = 0;  ///< Of the vertex outside the wedge that is farthest from the nearer end.
};

BandResiduals measure_residuals(std::span<const Point> stretch, const ChordFrame& frame, Vector half_sweep,
                                double tolerance) {
  const double c = frame.half_chord;
  const double half_curvature = half_sweep.y / (2 * c);
  const double offset = half_curvature * (square(c) + square(tolerance));
  BandResiduals found{.at_highest = stretch.data(), .at_lowest = stretch.data()};
  Point previous = stretch.front();
  double before = kInfinity;
  for (const Point& vertex : stretch) {
    const Vector p = frame.local(vertex);
    const double residual = half_curvature * dot(p, p) - half_sweep.x * p.y - offset;
    const double dip =
        std::min(residual, before) - half_curvature / 4 * dot(vertex - previous, vertex - previous);
    if (residual > found.highest) {
      found.highest = residual;
      found.at_highest = &vertex;
    }
    if (dip < found.lowest) {
      found.lowest = dip;
      found.at_lowest = &vertex;
    }
    if (const Vector from_end{std::abs(p.x) - c, p.y}; dot(from_end, half_sweep) > 0) {
      found.overshoot_squared = std::max(found.overshoot_squared, dot(from_end, from_end));
    }
    previous = vertex;
    before = residual;
  }
  return found;
}

/// The direction of the vector, but no more than half a turn for the arc.
Vector as_half_sweep(Vector v) { return v.x > 0 ? normalized(v) : Vector{0, 1}; }

}  // namespace

// Distance to a segment is convex, so the vertices speak for their edges. And the stretch runs from one end
// of the chord to the other, so it passes every point of it.
ArcTrial try_line(std::span<const Point> stretch, const Line& chord, double tolerance) {
  double error = 0;
  for (const Point p : stretch) error = std::max(error, distance_to_segment(p, chord.start, chord.end));
  return {error <= tolerance, error};
}

ArcTrial try_arc(std::span<const Point> stretch, const Line& chord, double tolerance) {
  const double c = distance(chord.start, chord.end) / 2;
  if (!(c > 0)) return try_line(stretch, chord, tolerance);
  const Vector along = (chord.end - chord.start) / (2 * c);
  ChordFrame frame{lerp(chord.start, chord.end, 0.5), along, perpendicular(along), c};

  // A smooth curve strays most about a quarter of the way from each end, and to opposite sides.
  const std::size_t quarter = (stretch.size() + 1) / 4;
  const Vector early = frame.local(stretch[quarter]);
  const Vector late = frame.local(stretch[stretch.size() - 1 - quarter]);
  const double turn = early.y + late.y > 0 ? -1 : 1;
  frame.across = turn * frame.across;
  Vector half_sweep = as_half_sweep({-frame.power(early) - frame.power(late), std::abs(early.y + late.y)});

  double error = kInfinity;
  for (int trial = 0; trial < kAngleTrials; ++trial) {
    if (!is_curved_enough(c, half_sweep.y, tolerance) || c < kLeastRadius * tolerance * half_sweep.y) {
      return try_line(stretch, chord, tolerance);
    }
    const BandResiduals found = measure_residuals(stretch, frame, half_sweep, tolerance);
    const double overshoot = std::sqrt(found.overshoot_squared);
    error = std::max({found.highest, -found.lowest, overshoot});

    // The change of h that makes the two extremes equal, to first order.
    const auto slope_at = [&](const Point* vertex) {
      const Vector p = frame.local(*vertex);
      return half_sweep.x * frame.power(p) + half_sweep.y * p.y;
    };
    const double slope = slope_at(found.at_highest);
    const double change = -(found.highest + found.lowest) / (slope + slope_at(found.at_lowest));
    const double balanced = std::abs(found.highest + change * slope);
    const bool can_turn = std::isfinite(change) && (half_sweep.x > 0 || change < 0);
    if (error <= tolerance) {
      return {true, can_turn ? std::min(error, balanced) : error, {half_sweep.x, turn * half_sweep.y}};
    }
    if (!can_turn || overshoot > tolerance) break;
    if (balanced > tolerance) return {false, std::min(error, balanced)};
    half_sweep = as_half_sweep(half_sweep + change * perpendicular(half_sweep));
  }
  return {false, error};
}

}  // namespace pathflat
