#include "pathflat/emit/arc_proof.h"

#include <optional>

// Where the ellipse is the unit circle, a curve that stays in a ring about it, and turns one way through the
// same angles, has a point of the arc on each of its rays, and the other way round.
namespace pathflat {
namespace {

/// A cubic with weights, which holds a conic too. The points are multiplied by their weights.
struct WeightedCubic {
  std::array<Vector, 4> points;
  std::array<double, 4> weights{1, 1, 1, 1};

  [[nodiscard]] Vector corner(std::size_t i) const { return points[i] / weights[i]; }
  [[nodiscard]] WeightedCubic reversed() const {
    return {{points[3], points[2], points[1], points[0]}, {weights[3], weights[2], weights[1], weights[0]}};
  }
  /// The part from 0 to t.
  [[nodiscard]] WeightedCubic head(double t) const {
    WeightedCubic part = *this;
    for (std::size_t level = 1; level < 4; ++level) {
      for (std::size_t i = 3; i >= level; --i) {
        part.points[i] = (1 - t) * part.points[i - 1] + t * part.points[i];
        part.weights[i] = (1 - t) * part.weights[i - 1] + t * part.weights[i];
      }
    }
    return part;
  }
};

/// The plane in which an arc runs clockwise on the unit circle.
struct UnitArc {
  Point middle;  ///< Of the chord.
  Affine to_unit;
  Vector start;
  Vector end;
  double radius;  ///< The larger one.
  double noise;   ///< How far the last bits of a reader's numbers can move the arc.

  [[nodiscard]] Vector operator()(Point p) const { return (to_unit * (Point{} + (p - middle))) - Point{}; }
  [[nodiscard]] WeightedCubic operator()(const Segment& curve) const {
    const UnitArc& map = *this;
    if (const auto* const c = std::get_if<Cubic>(&curve)) {
      return {{map(c->start), map(c->control1), map(c->control2), map(c->end)}};
    }
    const auto& conic = std::get<Conic>(curve);
    const Vector control = 2 * conic.weight * map(conic.control);
    const double weight = (1 + 2 * conic.weight) / 3;
    return {
        {map(conic.start), (map(conic.start) + control) / 3, (control + map(conic.end)) / 3, map(conic.end)},
        {1, weight, weight, 1}};
  }
};

std::optional<UnitArc> unit_arc_of(const EndpointArc& arc) {
  const double side = arc.direction == Direction::clockwise ? 1 : -1;
  Affine m = Affine::scale(1 / arc.radius_x, side / arc.radius_y);
  if (arc.rotation_degrees != 0) m = m * Affine::rotate_degrees(-arc.rotation_degrees);
  const Vector chord = arc.end - arc.start;
  const double reach = length(m * chord) / 2;
  if (!std::isnormal(reach)) return std::nullopt;
  const double growth = std::max(reach, 1.0);  // of radii that are too small
  m = Affine::scale(1 / growth, 1 / growth) * m;
  const Vector half = m * chord / 2;
  const double cosine = std::sqrt(std::max(1 - square(reach), 0.0));
  const Vector center = (arc.size == ArcSize::small ? cosine : -cosine) * normalized(perpendicular(half));
  const double radius = growth * std::max(arc.radius_x, arc.radius_y);
  const double blur = 16 * kEpsilon * (1 + length(arc.start - Point{}) / length(chord));
  // Near half a turn, the centre moves with the square root of an error in the chord.
  const double noise = radius * blur / (reach > 1 + blur ? 1 : std::max(cosine, std::sqrt(blur)));
  return UnitArc{lerp(arc.start, arc.end, 0.5),
                 Affine::translate(-center) * m,
                 -half - center,
                 half - center,
                 radius,
                 noise};
}

/// The squared distance from the centre is a quotient of polynomials of degree 6, and so lies between the
/// quotients of their Bernstein coefficients.
bool stays_in_ring(const WeightedCubic& curve, double width, int halvings) {
  constexpr std::array kBinomials{1.0, 3.0, 3.0, 1.0};
  std::array<double, 7> above{};
  std::array<double, 7> below{};
  for (std::size_t i = 0; i < 4; ++i) {
    for (std::size_t j = 0; j < 4; ++j) {
      above[i + j] += kBinomials[i] * kBinomials[j] * dot(curve.points[i], curve.points[j]);
      below[i + j] += kBinomials[i] * kBinomials[j] * curve.weights[i] * curve.weights[j];
    }
  }
  const auto holds = [&](std::size_t k) {
    return above[k] <= square(1 + width) * below[k] &&
           above[k] >= square(std::max(1 - width, 0.0)) * below[k];
  };
  if (!holds(0) || !holds(6)) return false;
  if (holds(1) && holds(2) && holds(3) && holds(4) && holds(5)) return true;
  return halvings > 0 && stays_in_ring(curve.head(0.5), width, halvings - 1) &&
         stays_in_ring(curve.reversed().head(0.5), width, halvings - 1);
}

bool turns_one_way(const WeightedCubic& curve) {
  for (std::size_t i = 0; i < 4; ++i) {
    for (std::size_t j = i + 1; j < 4; ++j) {
      if (cross(curve.points[i], curve.points[j]) < 0) return false;
    }
  }
  return true;
}

bool leaves_along(const WeightedCubic& curve, Vector end, double turn) {
  if (turn >= 1) return true;
  const Vector tangent = curve.corner(curve.points[1] == curve.points[0] ? 2 : 1) - curve.corner(0);
  return std::abs(dot(tangent, end)) <= turn * length(tangent);
}

/// For the stretch at the curve's start that only one of the two has. `side` is the sign of the turning.
bool begins_near(const WeightedCubic& curve, const UnitArc& arc, Vector end, double side, double slack) {
  constexpr int kBisections = 16;
  const Affine back = arc.to_unit.inverse().value_or(Affine{});
  const auto is_near = [&](Vector p) { return length(back * (p - end)) <= slack; };
  const Vector gap = curve.points[0] - end;
  if (arc.radius * length(gap) <= slack / 100) return true;
  // If the arc is the longer, that stretch of it must be all but straight.
  if (side * cross(end, curve.points[0]) >= 0) {
    return is_near(curve.points[0]) && arc.radius * dot(gap, gap) / 8 <= slack / 100;
  }
  double before = 0;
  double after = 1;
  for (int i = 0; i < kBisections; ++i) {
    const double t = (before + after) / 2;
    (side * cross(end, curve.head(t).points[3]) < 0 ? before : after) = t;
  }
  const WeightedCubic extra = curve.head(after);
  return after < 1 && is_near(extra.corner(0)) && is_near(extra.corner(1)) && is_near(extra.corner(2)) &&
         is_near(extra.corner(3));
}

}  // namespace

bool follows_arc(std::span<const Segment> run, const EndpointArc& arc, const Leeway& leeway) {
  constexpr int kRingHalvings = 4;
  constexpr double kThinnestRing = 1e-12;
  const std::optional<UnitArc> unit = unit_arc_of(arc);
  if (!unit) return false;
  const double slack = 0.98 * leeway.distance - unit->noise;  // the rest is for what begins_near lets pass
  const double width = slack / unit->radius;
  if (!(width > kThinnestRing)) return false;
  for (const Segment& segment : run) {
    const WeightedCubic curve = (*unit)(segment);
    if (!turns_one_way(curve) || !stays_in_ring(curve, width, kRingHalvings)) return false;
  }
  double sweep = 0;
  for (const Segment& segment : run) {
    const WeightedCubic curve = (*unit)(segment);
    sweep += std::abs(angle_between(curve.points[0], curve.points[3]));
  }
  const double small_sweep = std::abs(angle_between(unit->start, unit->end));
  if (std::abs(sweep - (arc.size == ArcSize::small ? small_sweep : kTurn - small_sweep)) > 1) return false;
  const WeightedCubic first = (*unit)(run.front());
  const WeightedCubic last = (*unit)(run.back()).reversed();
  return leaves_along(first, unit->start, leeway.turn) && leaves_along(last, unit->end, leeway.turn) &&
         begins_near(first, *unit, unit->start, 1, slack) && begins_near(last, *unit, unit->end, -1, slack);
}

}  // namespace pathflat
