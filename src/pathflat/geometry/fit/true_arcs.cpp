#include "pathflat/geometry/fit/true_arcs.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/fit/circular_arc.h"

namespace pathflat {
namespace {

/// Of the tolerance, the share by which an arc may differ from a circular one.
constexpr double kOvalShare = 1e-3;
/// Relative to the radius, what a few steps of arithmetic leave of a circle.
constexpr double kSameCircle = 1e-12;
/// In rounding errors. A shorter chord has no reliable direction.
constexpr double kShortestTrueChord = 8;

Point center_of_true_arc(const ChordArc& arc) {
  return lerp(arc.start, arc.end, 0.5) - math::cos(arc.half_angle) * arc.across;
}

/// Calls `take` with the arc, or with its halves if it is more than half a turn.
template <class Take>
void for_each_half_turn(const ChordArc& arc, Take&& take) {
  if (arc.half_angle <= kPi / 2 + kSameCircle) return take(arc);
  take(arc.part(0, 0.5));
  take(arc.part(0.5, 1));
}

/// With its angle kept, an arc of up to half a turn moves by at most sqrt 2 times as far as its ends.
bool survives_rounding(const ChordArc& arc, double tolerance, const Rounding& rounding) {
  bool survives = true;
  for_each_half_turn(arc, [&](const ChordArc& piece) {
    const double chord = distance(piece.start, piece.end);
    const double shift =
        std::max(distance(piece.start, rounding(piece.start)), distance(piece.end, rounding(piece.end)));
    survives = survives && chord >= kShortestTrueChord * shift &&
               rounding(piece.start) != rounding(piece.end) &&
               is_curved_enough(chord / 2, math::sin(piece.half_angle), tolerance) &&
               std::numbers::sqrt2 * shift <= (1 - 4 * kOvalShare) * tolerance;
  });
  return survives;
}

}  // namespace

std::optional<ChordArc> as_true_arc(const ChordArc& arc, double tolerance, const Rounding& rounding) {
  ChordArc circular = arc;
  circular.across = (sweep_of(arc) > 0 ? -1 : 1) * perpendicular(arc.along);
  // The arc moves by 1 - cos h times the change. The first test keeps short pieces of ellipses for the fit.
  const double change = length(circular.across - arc.across);
  if (!(change <= kOvalShare * length(arc.along)) ||
      change * std::min(square(arc.half_angle) / 2, 2.0) > kOvalShare * tolerance) {
    return std::nullopt;
  }
  return survives_rounding(circular, tolerance, rounding) ? std::optional(circular) : std::nullopt;
}

std::optional<ChordArc> joined_true_arcs(const ChordArc& first, const ChordArc& second, double tolerance,
                                         const Rounding& rounding) {
  const double half_angle = first.half_angle + second.half_angle;
  if (half_angle > kPi + kSameCircle || sweep_of(first) * sweep_of(second) < 0) return std::nullopt;
  // Each arc of a chain may add this much, in proportion to its share of a whole turn.
  const double allowed =
      std::min(kSameCircle * length(first.along), kOvalShare * tolerance * second.half_angle / kTurn);
  if (distance(center_of_true_arc(first), center_of_true_arc(second)) > allowed) return std::nullopt;
  const Vector middle = unit_vector(second.half_angle);
  const ChordArc joined{first.start, second.end, first.axes() * perpendicular(middle), first.axes() * middle,
                        half_angle};
  return survives_rounding(joined, tolerance, rounding) ? std::optional(joined) : std::nullopt;
}

void append_true_arc(const ChordArc& arc, const Rounding& rounding, Path& out) {
  for_each_half_turn(arc, [&](ChordArc piece) {
    piece.end = rounding(piece.end);
    piece.half_angle = std::min(piece.half_angle, kPi / 2);
    out.append(piece);
  });
}

}  // namespace pathflat
