#pragma once

#include "pathflat/geometry/paths/segment.h"

#include "pathflat/geometry/elementary.h"

// A circular arc of at most half a turn, held as a ChordArc. Its ends and its angle define it. Where the ends
// of a true arc were rounded, `along` and `across` still tell its old centre and radius.
namespace pathflat {

/// Whether every reader can compute with an arc. The centre of a flatter one is over a thousand chords away,
/// or so far that the last bits of a double matter.
inline bool is_curved_enough(double half_chord, double half_sine, double tolerance) {
  constexpr double kLeastHalfSine = 0.0005;
  constexpr double kLargestRadiusInTolerances = 1e10;
  return half_sine >= kLeastHalfSine && half_chord <= half_sine * kLargestRadiusInTolerances * tolerance;
}

/// `half_sweep` is the cosine and the sine of half the signed angle, which is not 0.
inline ChordArc circular_arc(Point start, Point end, Vector half_sweep) {
  const Vector half_chord = (end - start) / 2;
  return {start, end, half_chord / std::abs(half_sweep.y), -perpendicular(half_chord) / half_sweep.y,
          std::abs(angle_of(half_sweep))};
}

/// The signed angle, from +x towards +y.
inline double sweep_of(const ChordArc& arc) {
  return std::copysign(2 * arc.half_angle, cross(arc.across, arc.along));
}

/// How far the middle of the arc is from its chord.
inline double sagitta_of(const ChordArc& arc) {
  return distance(arc.start, arc.end) / 2 * math::tan(arc.half_angle / 2);
}

}  // namespace pathflat
