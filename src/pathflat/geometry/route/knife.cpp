#include "pathflat/geometry/route/knife.h"

#include <optional>

#include "pathflat/geometry/fit/circular_arc.h"
#include "pathflat/geometry/paths/ruler.h"

namespace pathflat {
namespace {

// Each of these adds the part of a segment up to a parameter, rounded.
void append_start_of(const Line& line, double t, const Rounding& round, Path& out) {
  out.line_to(round(line.point(t)));
}

void append_start_of(const Conic& conic, double t, const Rounding& round, Path& out) {
  const Conic part = conic.part(0, t);
  out.conic_to(round(part.control), conic.weight == 1 ? 1 : part.weight, round(part.end));
}

void append_start_of(const Cubic& cubic, double t, const Rounding& round, Path& out) {
  const Cubic part = cubic.part(0, t);
  out.cubic_to(round(part.control1), round(part.control2), round(part.end));
}

void append_start_of(const ChordArc& arc, double t, const Rounding& round, Path& out) {
  constexpr double kLeastHalfAngle = 0.001;  // readers cannot compute with a much flatter arc
  const double share = std::max(t, std::min(kLeastHalfAngle / arc.half_angle, 1.0));
  out.append(circular_arc(arc.start, round(arc.point(share)), unit_vector(share * sweep_of(arc) / 2)));
}

}  // namespace

void append_overcut(const Contour& ring, double length, const Rounding& rounding, Path& out) {
  double left = length;
  ring.for_each_segment([&](const auto& curve) {
    if (left <= 2 * rounding.error()) return;
    const Ruler ruler(curve);
    if (ruler.length() <= left) {
      out.append(curve);
    } else {
      append_start_of(curve, ruler.parameter_at(left), rounding, out);
    }
    left -= ruler.length();
  });
}

// The tip is dragged straight towards the holder, so the holder is always `blade` ahead along the tangent.
// For an arc that is a concentric arc. While it circles a corner, the tip turns on the spot.
double add_holder_path(const Contour& track, double blade, Path& out) {
  constexpr double kLeastSwing = 1e-4;  // below this its chord is within 2e-9 blades of the arc
  std::optional<Vector> first_heading;
  Vector heading;
  double turning = 0;
  const auto swing = [&](Point corner, Vector next) {
    const double angle = angle_between(heading, next);
    const Point end = corner + blade * next;
    if (std::abs(angle) > kLeastSwing) {
      out.append(circular_arc(out.current_point(), end, unit_vector(angle / 2)));
    } else if (end != out.current_point()) {
      out.line_to(end);
    }
    turning += std::abs(angle);
  };
  Point tip = track.start();
  track.for_each_segment([&]<class Curve>(const Curve& curve) {
    if (curve.start == curve.end) return;
    double sweep = 0;
    if constexpr (std::is_same_v<Curve, ChordArc>) sweep = sweep_of(curve);
    const Vector chord = normalized(curve.end - curve.start);
    const Vector half = unit_vector(sweep / 2);
    const Vector entry = half.x * chord - half.y * perpendicular(chord);
    if (first_heading) {
      swing(curve.start, entry);
    } else {
      first_heading = entry;
      out.move_to(curve.start + blade * entry);
    }
    heading = half.x * chord + half.y * perpendicular(chord);
    tip = curve.end;
    if (sweep == 0) return out.line_to(tip + blade * heading);
    out.append(circular_arc(out.current_point(), tip + blade * heading, half));
    turning += std::abs(sweep);
  });
  if (!first_heading) {  // a dot
    out.move_to(tip);
    out.line_to(tip);
  } else if (tip == track.start()) {
    swing(tip, *first_heading);
  }
  if (track.closure == Closure::closed) out.close();
  return turning;
}

}  // namespace pathflat
