#include "pathflat/geometry/restore/stretch.h"

#include <algorithm>

#include "pathflat/geometry/paths/backwards.h"

namespace pathflat {
namespace {

Point center_of_ellipse(const ChordArc& arc) {
  return lerp(arc.start, arc.end, 0.5) - math::cos(arc.half_angle) * arc.across;
}

template <class Curve>
Curve part_of(const Curve& curve, double t0, double t1) {
  return t0 == 0 && t1 == 1 ? curve : curve.part(t0, t1);
}

/// How far the next arc is from the first one's ellipse at most, and the parameter there at which it ends.
std::pair<double, double> continuation(const ChordArc& arc, double t, const ChordArc& next) {
  const std::optional<Affine> to_circle = arc.axes().inverse();
  if (!to_circle) return {kInfinity, t};
  // Turned to begin at the same angle, the two differ by a sum of a constant and a linear map.
  const Vector begins = *to_circle * (next.start - center_of_ellipse(arc));
  const double angle = (2 * t - 1) * arc.half_angle;
  const double middle = angle + angle_between(unit_vector(angle), begins) + next.half_angle;
  const Vector across = arc.axes() * unit_vector(middle);
  const Vector along = arc.axes() * perpendicular(unit_vector(middle));
  const Vector shift = center_of_ellipse(arc) - center_of_ellipse(next);
  const Vector first = across - next.across;
  const Vector second = along - next.along;
  const double bound = length(shift) + Affine{first.x, first.y, second.x, second.y, 0, 0}.max_scale();
  return {bound, (1 + (middle + next.half_angle) / arc.half_angle) / 2};
}

/// Parts of one cubic that have the same ends have the same control points.
std::pair<double, double> continuation(const Cubic& cubic, double t, const Cubic& next) {
  constexpr int kSteps = 8;
  double end = t + distance(next.start, next.end) / length(cubic.derivative(t));
  for (int i = 0; i < kSteps && std::isfinite(end); ++i) {
    end = std::clamp(end, t, 1.0);
    const Vector velocity = cubic.derivative(end);
    end += dot(next.end - cubic.point(end), velocity) / dot(velocity, velocity);
  }
  if (!std::isfinite(end)) return {kInfinity, t};
  end = std::clamp(end, t, 1.0);
  const Cubic same = cubic.part(t, end);
  return {std::max({distance(same.start, next.start), distance(same.control1, next.control1),
                    distance(same.control2, next.control2), distance(same.end, next.end)}),
          end};
}

Line with_ends(const Line& /*line*/, Point start, Point end) { return {start, end}; }

Cubic with_ends(const Cubic& cubic, Point start, Point end) {
  if (cubic.start == start && cubic.end == end) return cubic;
  return {start, cubic.control1 + (start - cubic.start), cubic.control2 + (end - cubic.end), end};
}

Conic with_ends(const Conic& conic, Point start, Point end) {
  return {start, conic.control, end, conic.weight};
}

/// Turned and scaled, so that a circle stays one. Up to half a turn, no point moves by more than twice as far
/// as an end.
ChordArc with_ends(const ChordArc& arc, Point start, Point end) {
  const Vector from = arc.end - arc.start;
  const Vector to = end - start;
  if (from == to || from == Vector{}) return {start, end, arc.along, arc.across, arc.half_angle};
  const Vector turn = Vector{dot(from, to), cross(from, to)} / dot(from, from);
  const Affine m{turn.x, turn.y, -turn.y, turn.x, 0, 0};
  return {start, end, m * arc.along, m * arc.across, arc.half_angle};
}

template <class Curve>
double append_with_ends(const Curve& curve, Point start, Point end, std::vector<Segment>& out) {
  const double shift = std::max(distance(curve.start, start), distance(curve.end, end));
  if constexpr (std::is_same_v<Curve, ChordArc>) {
    constexpr double kNoise = 1e-9;  // of the radius
    if (shift <= kNoise * length(curve.along)) {
      out.emplace_back(ChordArc{start, end, curve.along, curve.across, curve.half_angle});
      return 2 * shift;
    }
    if (curve.half_angle > kPi / 2 + kNoise) {
      const Point middle = curve.point(0.5);
      const double first = append_with_ends(curve.part(0, 0.5), start, middle, out);
      return std::max(first, append_with_ends(curve.part(0.5, 1), middle, end, out));
    }
    // The middle of the chord moves by the mean shift, and the rest in proportion to its distance from there.
    const double chord = distance(curve.start, curve.end);
    const double farthest = std::max(chord / 2, curve.axes().max_scale() * math::sin(curve.half_angle));
    out.emplace_back(with_ends(curve, start, end));
    const Vector first = start - curve.start;
    const Vector last = end - curve.end;
    return length(first + last) / 2 + (chord > 0 ? length(last - first) * farthest / chord : shift);
  } else {
    out.emplace_back(with_ends(curve, start, end));
    return shift;
  }
}

}  // namespace

RestoredStretch::RestoredStretch(const ChordRun& run)
    : curve(Line{run.start, run.end}), start(run.start), end(run.end) {
  if (run.source == nullptr) return;
  const ChordSource& source = *run.source;
  if (source.kind() == ChordSource::Kind::side) {
    side.points = run.points();
    for (const double place : run.places()) side.tangents.push_back(run.tangent_at(place));
    return;
  }
  curve = source.curve();
  t0 = source.parameter_at(run.from);
  t1 = source.parameter_at(run.to);
  if (run.is_backwards()) {
    curve = std::visit([](const auto& forwards) -> Segment { return backwards(forwards); }, curve);
    t0 = 1 - t0;
    t1 = 1 - t1;
  }
  start = point(t0);
  end = point(t1);
  is_as_drawn = source.is_drawn() && run.is_whole();
  is_first = source.kind() == ChordSource::Kind::first_drawn && run.from == 0;
  is_last = source.kind() == ChordSource::Kind::first_drawn && run.to == 0;
}

Point RestoredStretch::point(double t) const {
  return std::visit([t](const auto& own) { return own.point(t); }, curve);
}

Vector RestoredStretch::derivative(double t) const {
  return std::visit([t](const auto& own) { return own.derivative(t); }, curve);
}

Vector RestoredStretch::start_tangent() const {
  if (is_side()) return side.tangents.front();
  return normalized(t0 == 0 ? std::visit([](const auto& own) { return tangent_cone(own).front(); }, curve)
                            : derivative(t0));
}

Vector RestoredStretch::end_tangent() const {
  if (is_side()) return side.tangents.back();
  return normalized(t1 == 1 ? std::visit([](const auto& own) { return tangent_cone(own).back(); }, curve)
                            : derivative(t1));
}

double RestoredStretch::extent() const {
  if (is_side()) return polyline_length(side.points);
  return std::visit(
      [&]<class Curve>(const Curve& own) {
        const Curve piece = own.part(t0, t1);
        if constexpr (std::is_same_v<Curve, ChordArc>) {
          return 2 * std::abs(piece.half_angle) * piece.axes().max_scale();
        } else if constexpr (std::is_same_v<Curve, Cubic>) {
          return polyline_length(std::array{piece.start, piece.control1, piece.control2, piece.end});
        } else if constexpr (std::is_same_v<Curve, Conic>) {
          return polyline_length(std::array{piece.start, piece.control, piece.end});
        } else {
          return distance(piece.start, piece.end);
        }
      },
      curve);
}

bool RestoredStretch::absorb(const RestoredStretch& next, double slack) {
  if (is_side() || next.is_side()) {
    if (!is_side() || !next.is_side() || !is_nearly_smooth(end_tangent(), next.start_tangent())) return false;
    const std::ptrdiff_t shared = side.points.back() == next.side.points.front() ? 1 : 0;
    side.tangents.back() = normalized(end_tangent() + next.start_tangent());
    side.points.insert(side.points.end(), next.side.points.begin() + shared, next.side.points.end());
    side.tangents.insert(side.tangents.end(), next.side.tangents.begin() + shared, next.side.tangents.end());
    end = next.end;
    return true;
  }
  if (curve.index() != next.curve.index() || (is_as_drawn && next.is_as_drawn)) return false;
  std::pair<double, double> found{kInfinity, t1};
  if (const auto* const arc = std::get_if<ChordArc>(&curve)) {
    constexpr double kOverlap = 1e-9;
    found = continuation(*arc, t1, part_of(std::get<ChordArc>(next.curve), next.t0, next.t1));
    const double whole_turn = t0 + kPi / arc->half_angle;
    if (found.second > whole_turn + kOverlap + slack / length(arc->derivative(t0))) return false;
    found.second = std::min(found.second, whole_turn);
  } else if (const auto* const cubic = std::get_if<Cubic>(&curve)) {
    found = continuation(*cubic, t1, part_of(std::get<Cubic>(next.curve), next.t0, next.t1));
  }
  if (!(found.first <= slack && found.second > t0)) return false;
  t1 = found.second;
  end = point(t1);
  stray = std::max(stray, found.first + next.stray);
  is_as_drawn = false;
  is_last = next.is_last;
  return true;
}

double RestoredStretch::append_segments(std::vector<Segment>& out) const {
  return stray +
         std::visit([&](const auto& own) { return append_with_ends(part_of(own, t0, t1), start, end, out); },
                    curve);
}

}  // namespace pathflat
