#include "pathflat/emit/arc_spelling.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/fit/circular_arc.h"

namespace pathflat {
namespace {

/// Rounding a centre, and the angle with it, moves an arc by less than this many times the rounding error.
constexpr double kErrorsPerCenter = 6;

Rounding finer_of(const Rounding& a, const Rounding& b) { return a.decimals() > b.decimals() ? a : b; }

/// A radius with which SVG draws the arc, to the first number of decimals that will do.
std::optional<Decimal> radius_of(const ChordArc& arc, const Rounding& rounding, double slack) {
  const double half_chord = distance(arc.start, arc.end) / 2;
  const double sagitta = sagitta_of(arc);
  // Near half a turn, even the last bit of a reader's chord shows in its arc.
  const double noise = 4 * kEpsilon * (length(arc.start - Point{}) + half_chord);
  const auto holds = [&](double radius) {
    const auto strays = [&](double half) {
      const double read =
          radius <= half ? half : square(half) / (radius + std::sqrt((radius - half) * (radius + half)));
      return !(std::abs(read - sagitta) <= slack);
    };
    return radius > 0 && !strays(half_chord - noise) && !strays(half_chord + noise);
  };
  if (const double own = rounding(length(arc.across)); holds(own)) return Decimal{own, rounding};
  const double radius = half_chord / math::sin(arc.half_angle);
  for (int decimals = rounding.decimals(); decimals <= Rounding::kMostDecimals; ++decimals) {
    const Rounding round(decimals);
    // SVG makes half a circle of a radius that is too small.
    for (const double candidate : {round(radius), round(radius - 1 / round.scale())}) {
      if (holds(candidate)) return Decimal{candidate, round};
    }
  }
  return std::nullopt;
}

}  // namespace

CenterSpelling::CenterSpelling(const Rounding& rounding, double slack)
    : rounding_(finer_of(rounding, Rounding::within(slack / kErrorsPerCenter * (1 + 1e-9)))) {}

CenterSpelling::Form CenterSpelling::operator()(const ChordArc& arc) const {
  const double sweep = sweep_of(arc);
  const Vector half = unit_vector(sweep / 2);
  const Point middle = lerp(arc.start, arc.end, 0.5);
  const Point center = middle + half.x / half.y * perpendicular(arc.end - middle);
  // Turned about a point at the distance d from the centre, the start misses the end by 2 d sin(sweep / 2).
  const Point own = rounding_(middle - half.x * arc.across);
  const bool keeps_own = distance(own, center) * std::abs(half.y) <= rounding_.error();
  return {keeps_own ? own : rounding_(center),
          {to_degrees(sweep), Rounding::within(to_degrees(rounding_.error() / distance(center, arc.start)))}};
}

Decimal bulge_of(const ChordArc& arc, double slack) {
  constexpr Rounding kCoarsest(10);  // so that CAD finds the radius of a true arc
  return {math::tan(sweep_of(arc) / 4),
          finer_of(kCoarsest, Rounding::within(2 * slack / distance(arc.start, arc.end)))};
}

void write_arc_command(const ChordArc& arc, const Rounding& rounding, double slack, TextBuffer& out) {
  const auto write = [&](const Decimal& radius, Point end, const Rounding& of_end) {
    out << 'A' << radius << ' ' << radius << (sweep_of(arc) > 0 ? " 0 0 1 " : " 0 0 0 ");
    PointWriter(of_end, ' ').write(end, out);
  };
  if (const auto radius = radius_of(arc, rounding, slack)) return write(*radius, arc.end, rounding);
  // No double is near enough to the radius of an arc that is all but half a turn. Its halves are benign.
  const ChordArc whole = circular_arc(arc.start, arc.end, unit_vector(sweep_of(arc) / 2));
  const Rounding fine = CenterSpelling(rounding, slack).rounding();
  write({length(whole.across), fine}, whole.point(0.5), fine);
  write({length(whole.across), fine}, arc.end, rounding);
}

}  // namespace pathflat
