#include "pathflat/geometry/paths/chord_arc.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {

std::optional<ChordArc> ChordArc::from_endpoints(const EndpointArc& arc) {
  const Vector radii{std::abs(arc.radius_x), std::abs(arc.radius_y)};
  if (arc.start == arc.end || radii.x == 0 || radii.y == 0) return std::nullopt;
  // Where the ellipse is the unit circle, half the chord is the sine of half the angle.
  const Affine turn = radii.x == radii.y ? Affine{} : Affine::rotate_degrees(arc.rotation_degrees);
  const Vector half_chord = (arc.end - arc.start) / 2;
  const Vector unit_chord{dot({turn.a, turn.b}, half_chord) / radii.x,
                          dot({turn.c, turn.d}, half_chord) / radii.y};
  const double reach = math::hypot(unit_chord.x, unit_chord.y);
  if (!std::isnormal(reach)) return std::nullopt;
  // Radii that are too small grow by `reach`. Within rounding of that, the arc is an exact half.
  const double sine = reach > 1 - 2 * kEpsilon ? 1 : reach;
  const Vector bulge = (arc.direction == Direction::clockwise ? -1 : 1) * perpendicular(unit_chord) / sine;
  const double small_half = math::asin(sine);
  return ChordArc{arc.start, arc.end, half_chord / sine, turn * Vector{radii.x * bulge.x, radii.y * bulge.y},
                  arc.size == ArcSize::large ? kPi - small_half : small_half};
}

ChordArc ChordArc::from_center_form(const Arc& arc) {
  const Affine map = arc.ellipse.from_unit_circle();
  const Vector middle = unit_vector(arc.start_angle + arc.sweep / 2);
  const Point start = arc.point(0);
  return {start, std::abs(arc.sweep) == kTurn ? start : arc.point(1),
          map * (std::copysign(1.0, arc.sweep) * perpendicular(middle)), map * middle,
          std::abs(arc.sweep) / 2};
}

ChordArc ChordArc::from_conic(const Conic& conic) {
  const double sine_squared = (1 - conic.weight) * (1 + conic.weight);
  const Vector half_chord = (conic.end - conic.start) / 2;
  return {conic.start, conic.end, half_chord / std::sqrt(sine_squared),
          conic.weight / sine_squared * (conic.control - conic.start - half_chord), math::acos(conic.weight)};
}

Point ChordArc::point(double t) const {
  if (t == 0) return start;
  if (t == 1) return end;
  // Measured from the start, with sin u + sin h and cos u - cos h as products, which do not cancel.
  const Vector halfway = unit_vector((t - 1) * half_angle);
  return start + 2 * math::sin(t * half_angle) * (halfway.x * along - halfway.y * across);
}

Vector ChordArc::derivative(double t) const {
  const Vector at = unit_vector((2 * t - 1) * half_angle);
  return 2 * half_angle * (at.x * along - at.y * across);
}

ChordArc ChordArc::part(double t0, double t1) const {
  const Vector middle = unit_vector((t0 + t1 - 1) * half_angle);
  return {point(t0), point(t1), axes() * perpendicular(middle), axes() * middle, (t1 - t0) * half_angle};
}

Arc ChordArc::to_center_form() const {
  const Point center = lerp(start, end, 0.5) - math::cos(half_angle) * across;
  const PrincipalAxes found =
      principal_axes(Affine::translate(center - Point{}) * axes(), axes().determinant());
  return {found.ellipse, wrap(found.phase - found.direction * half_angle, kTurn),
          found.direction * 2 * half_angle};
}

Conic ChordArc::to_conic() const {
  const Vector half = unit_vector(half_angle);
  return {start, lerp(start, end, 0.5) + half.y * half.y / half.x * across, end, half.x};
}

ConicExpansion ChordArc::to_conics() const {
  ConicExpansion conics{.count = conic_count(half_angle)};
  for (std::size_t i = 0; i < conics.count; ++i) {
    conics.pieces[i] = part(fraction(i, conics.count), fraction(i + 1, conics.count)).to_conic();
  }
  return conics;
}

std::size_t conic_count(double half_angle) {
  constexpr double kRoundingSlack = 1e-12;  // so that a computed 120 degrees is one piece
  return std::min<std::size_t>(piece_count(half_angle / (kPi / 3) - kRoundingSlack), 3);
}

}  // namespace pathflat
