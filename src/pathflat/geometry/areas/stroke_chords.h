#pragma once

#include "pathflat/geometry/index/chord_book.h"
#include "pathflat/geometry/lines/stations.h"

namespace pathflat {

/// Enters the curves of a stroke's outline in a book, under a map.
class StrokeChords {
 public:
  enum class CenterLine { exact, thinned };

  StrokeChords(ChordBook& book, const Affine& m, CenterLine center_line)
      : book_(book), m_(m), center_line_(center_line) {}

  void add_sides(const PenTrack& track, double half_width) const;
  /// A round cap or join, with its vertices.
  void add_round(const ChordArc& arc, std::span<const Point> points) const;

 private:
  void add_side(const PenTrack::Sweep& sweep, std::span<const Station> stations, double offset) const;
  [[nodiscard]] std::vector<Point> placed(std::span<const Point> points) const;

  ChordBook& book_;
  Affine m_;
  CenterLine center_line_;
};

}  // namespace pathflat
