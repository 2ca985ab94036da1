#pragma once

#include "pathflat/geometry/fit/greedy_beziers.h"
#include "pathflat/geometry/restore/chord_runs.h"

namespace pathflat {

/// A part of a restored contour: of a line or a curve, or of the sides of strokes.
struct RestoredStretch {
  explicit RestoredStretch(const ChordRun& run);

  Segment curve;  ///< Forwards. For a side, it is not used.
  double t0 = 0;  ///< An arc or a line may go on past its own ends.
  double t1 = 1;
  SmoothLine side;
  Point start;  ///< Where it meets its neighbours, which may be a little off the curve.
  Point end;
  double stray = 0;          ///< How far it is from a true edge, apart from that.
  bool is_as_drawn = false;  ///< Whether it is a whole segment of the input.
  bool is_first = false;     ///< Whether a contour of the input began at its start.
  bool is_last = false;      ///< The same at its end.

  [[nodiscard]] bool is_side() const { return !side.points.empty(); }
  [[nodiscard]] bool is_line() const { return !is_side() && std::holds_alternative<Line>(curve); }
  [[nodiscard]] bool is_arc() const { return !is_side() && std::holds_alternative<ChordArc>(curve); }
  [[nodiscard]] Point point(double t) const;
  [[nodiscard]] Vector derivative(double t) const;
  /// Of length 1.
  [[nodiscard]] Vector start_tangent() const;
  [[nodiscard]] Vector end_tangent() const;
  /// At least its length.
  [[nodiscard]] double extent() const;

  /// Takes in the next stretch if that goes on along the same curve, to within `slack`, or smoothly along a
  /// side.
  bool absorb(const RestoredStretch& next, double slack);

  /// Appends the part of the curve with its ends moved to `start` and `end`. Returns how far that is from a
  /// true edge.
  double append_segments(std::vector<Segment>& out) const;
};

}  // namespace pathflat
