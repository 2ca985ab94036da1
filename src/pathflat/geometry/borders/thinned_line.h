#pragma once

#include "pathflat/geometry/lines/fewest_chords.h"
#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// The fewest chords for a dense line, any of which can be brought nearer to it. All stay within the radius.
class ThinnedLine {
 public:
  /// The dense line must outlive it. The edges that begin at `straight_edges`, which ascend, stay where they
  /// are.
  ThinnedLine(std::span<const Point> dense, double radius, std::vector<std::size_t> straight_edges = {});

  [[nodiscard]] std::span<const Point> dense() const { return dense_; }
  [[nodiscard]] std::size_t chord_count() const { return ends_.size() - 1; }
  [[nodiscard]] Point vertex(std::size_t index) const { return ends_[index].at; }
  [[nodiscard]] Line chord(std::size_t index) const { return {vertex(index), vertex(index + 1)}; }
  /// Whether the chord was made since `age` was called, if it ever was.
  [[nodiscard]] bool is_new(std::size_t chord) const { return is_new_[chord]; }
  void age() { is_new_.assign(chord_count(), false); }

  /// How far a vertex is from the dense line.
  [[nodiscard]] double offset(std::size_t vertex) const { return distance(ends_[vertex].at, anchor(vertex)); }
  /// How far a chord is from the dense line. Refinement ends at 0.
  [[nodiscard]] double stray(std::size_t chord) const;
  /// The one that strays most.
  [[nodiscard]] std::size_t worst_chord() const;
  /// Sets the ring between a chord and the dense line.
  void ring_beside(std::size_t chord, std::vector<Point>& ring) const;
  /// The signed area of the fan from the origin to the chords.
  [[nodiscard]] double area_from(Point origin) const;

  /// Puts the ends of each of the chords, which ascend, on the dense line, or else gives it a vertex there.
  void refine(std::span<const std::size_t> chords);

 private:
  /// The point of the dense line that a vertex stands for.
  [[nodiscard]] Point anchor(std::size_t vertex) const;
  /// Where to divide a chord.
  [[nodiscard]] ChordEnd peak_between(const ChordEnd& from, const ChordEnd& to) const;
  /// Continues the line to `end`, with as many more vertices as make its chords fit.
  void extend_to(const ChordEnd& end);
  /// The same, by way of both ends of each straight edge.
  void extend_along_edges(const ChordEnd& end);

  std::span<const Point> dense_;
  double radius_;
  std::vector<std::size_t> straight_edges_;
  std::vector<ChordEnd> ends_;
  std::vector<bool> is_new_;
};

}  // namespace pathflat
