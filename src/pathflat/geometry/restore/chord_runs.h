#pragma once

#include "pathflat/geometry/index/chord_book.h"

namespace pathflat {

/// A stretch of a polyline along the chords of one curve, or else one straight edge.
struct ChordRun {
  Point start;
  Point end;
  const ChordSource* source = nullptr;
  double from = 0;  ///< Places on the source. They fall if it is followed backwards.
  double to = 0;

  [[nodiscard]] bool is_backwards() const { return to < from; }
  [[nodiscard]] bool is_whole() const {
    return source != nullptr && std::abs(to - from) == static_cast<double>(source->chord_count());
  }
  /// Of length 1, in the direction of the run.
  [[nodiscard]] Vector tangent_at(double place) const {
    return source == nullptr ? normalized(end - start)
                             : (is_backwards() ? -1 : 1) * source->tangent_at(place);
  }
  /// Its start, the source's vertices, and its end.
  [[nodiscard]] std::vector<double> places() const;
  [[nodiscard]] std::vector<Point> points() const;
};

/// Appends the runs of a polyline. An edge lies on a chord if its ends are within `slack` of it.
void append_runs(std::span<const Point> line, const ChordBook& book, double slack,
                 std::vector<ChordRun>& out);

/// Where curves touch or coincide, their chords take turns. This lets a curve or a straight line run on
/// through whatever stays within `reach` of it.
void bridge_detours(std::vector<ChordRun>& runs, double slack, double reach);

}  // namespace pathflat
