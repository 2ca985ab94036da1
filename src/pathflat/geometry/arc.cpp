#include "pathflat/geometry/arc.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/paths/ruler.h"
#include "pathflat/geometry/paths/segment.h"

namespace pathflat {
namespace {

Arc on_axes(const PrincipalAxes& axes, double start_angle, double sweep) {
  return {axes.ellipse, wrap(axes.phase + axes.direction * start_angle, kTurn),
          std::clamp(axes.direction * sweep, -kTurn, kTurn)};
}

double whole_sweep(Direction direction) { return direction == Direction::clockwise ? kTurn : -kTurn; }

/// The direction in which the arc from `start` meets `middle` before `end`.
Result<ArcChoice> direction_through(const Ellipse& ellipse, Point start, Point middle, Point end) {
  const std::array angles{ellipse.angle_at(start), ellipse.angle_at(middle), ellipse.angle_at(end)};
  for (const auto& angle : angles) {
    if (!angle) return angle.error();
  }
  const double to_middle = wrap(*angles[1] - *angles[0], kTurn);
  const double to_end = wrap(*angles[2] - *angles[0], kTurn);
  if (to_middle == 0 || to_end == 0 || to_middle == to_end) return GeometryError::coincident_points;
  return to_middle < to_end ? ArcChoice::clockwise : ArcChoice::counterclockwise;
}

/// Half the angle of each of the arc's conics, and their number.
std::pair<double, std::size_t> conic_pieces(const Arc& arc) {
  const double half_angle = std::abs(arc.sweep) / 2;
  const std::size_t count = conic_count(half_angle);
  return {half_angle / static_cast<double>(count), count};
}

}  // namespace

Result<Arc> Arc::from_endpoints(const EndpointArc& arc) {
  if (!is_finite(arc.start) || !is_finite(arc.end) || !is_finite({arc.radius_x, arc.radius_y}) ||
      !std::isfinite(arc.rotation_degrees)) {
    return GeometryError::not_finite;
  }
  if (arc.start == arc.end) return GeometryError::coincident_points;
  const ChordArc straight{arc.start, arc.end, (arc.end - arc.start) / 2, {}, kPi / 2};
  const Arc found = ChordArc::from_endpoints(arc).value_or(straight).to_center_form();
  return from_angle(found.ellipse, found.start_angle, found.sweep);
}

Result<Arc> Arc::from_angle(const Ellipse& ellipse, double start_angle, double sweep) {
  const auto checked =
      Ellipse::from_radii(ellipse.center, ellipse.radius_x, ellipse.radius_y, ellipse.rotation);
  if (!checked) return checked.error();
  if (!is_finite({start_angle, sweep})) return GeometryError::not_finite;
  return Arc{ellipse, start_angle, sweep}.normalized();
}

Result<Arc> Arc::from_point(const Ellipse& ellipse, Point start, double sweep) {
  const auto angle = ellipse.angle_at(start);
  return angle ? from_angle(ellipse, *angle, sweep) : angle.error();
}

Result<Arc> Arc::whole(const Ellipse& ellipse, double start_angle, Direction direction) {
  return from_angle(ellipse, start_angle, whole_sweep(direction));
}

Result<Arc> Arc::whole(const Ellipse& ellipse, Point start, Direction direction) {
  return from_point(ellipse, start, whole_sweep(direction));
}

Result<Arc> Arc::between(const Ellipse& ellipse, Point start, Point end, ArcChoice choice) {
  const auto from = ellipse.angle_at(start);
  const auto to = ellipse.angle_at(end);
  if (!from || !to) return (from ? to : from).error();
  const double forward = wrap(*to - *from, kTurn);
  // An ellipse is symmetric about its centre, so the smaller angle is the shorter way too.
  const bool goes_forward = choice == ArcChoice::clockwise ||
                            (choice == ArcChoice::shorter && forward <= kPi) ||
                            (choice == ArcChoice::longer && forward > kPi) ||
                            (choice == ArcChoice::counterclockwise && forward == 0);
  return from_angle(ellipse, *from, goes_forward ? forward : forward - kTurn);
}

Result<Arc> Arc::through(const Ellipse& ellipse, Point start, Point middle, Point end) {
  const auto choice = direction_through(ellipse, start, middle, end);
  return choice ? between(ellipse, start, end, *choice) : choice.error();
}

Result<Arc> Arc::away_from(const Ellipse& ellipse, Point start, Point avoided, Point end) {
  const auto choice = direction_through(ellipse, start, end, avoided);
  return choice ? between(ellipse, start, end, *choice) : choice.error();
}

Arc Arc::normalized() const { return on_axes(principal_axes(ellipse), start_angle, sweep); }

EndpointArc Arc::to_endpoints() const {
  const Arc arc = normalized();
  return {arc.point(0),
          arc.point(1),
          arc.ellipse.radius_x,
          arc.ellipse.radius_y,
          to_degrees(arc.ellipse.rotation),
          std::abs(arc.sweep) > kPi ? ArcSize::large : ArcSize::small,
          arc.sweep > 0 ? Direction::clockwise : Direction::counterclockwise};
}

Point Arc::point(double t) const { return ellipse.point(start_angle + t * sweep); }

Vector Arc::tangent(double t) const {
  return ellipse.from_unit_circle() * (sweep * perpendicular(unit_vector(start_angle + t * sweep)));
}

Box Arc::bounds() const { return tight_bounds(ChordArc::from_center_form(*this)); }

double Arc::length() const { return Ruler(ChordArc::from_center_form(*this)).length(); }

Arc Arc::part(double t0, double t1) const {
  return Arc{ellipse, start_angle + t0 * sweep, (t1 - t0) * sweep}.normalized();
}

Arc Arc::transformed(const Affine& m) const {
  const double determinant = m.determinant() * ellipse.radius_x * ellipse.radius_y;
  return on_axes(principal_axes(m * ellipse.from_unit_circle(), determinant), start_angle, sweep);
}

ConicExpansion Arc::to_conics() const { return ChordArc::from_center_form(*this).to_conics(); }

// In a piece of half-angle h, the angle a from its middle and the Bézier parameter s satisfy
// tan(a / 2) = (2 s - 1) tan(h / 2).
ConicParameter Arc::to_conic_parameter(double t) const {
  const auto [half, count] = conic_pieces(*this);
  const double scaled = std::clamp(t, 0.0, 1.0) * static_cast<double>(count);
  const std::size_t piece = scaled >= 1 ? std::min(static_cast<std::size_t>(scaled), count - 1) : 0;
  const double within = scaled - static_cast<double>(piece);
  return {piece, half > 0 ? (1 + math::tan((within - 0.5) * half) / math::tan(half / 2)) / 2 : within};
}

double Arc::from_conic_parameter(ConicParameter at) const {
  const auto [half, count] = conic_pieces(*this);
  const double within = half > 0 ? 0.5 + math::atan((2 * at.t - 1) * math::tan(half / 2)) / half : at.t;
  return (static_cast<double>(at.piece) + within) / static_cast<double>(count);
}

}  // namespace pathflat
