#pragma once

#include "pathflat/geometry/polylines.h"

namespace pathflat {

enum class Visibility { hidden, partial, whole };

/// Simple polygons, indexed to tell quickly what is seen through them. Clipper is not used for lines, since
/// it returns their pieces in an order and direction of its own.
class Window {
 public:
  /// Whatever is within `slack` of the edge counts as seen.
  Window(Polylines simple_rings, double slack);

  [[nodiscard]] const Polylines& rings() const { return rings_; }

  /// Rings that fill the same as the window's within the box, with few edges outside it.
  [[nodiscard]] Polylines rings_within(const Box& box) const;

  /// A quick answer for everything within the box. `partial` means only that the edge comes near.
  [[nodiscard]] Visibility visibility(const Box& box) const;

  /// Adds the seen pieces of the line in their order and direction, and returns how much of it they are. The
  /// piece that runs over a closed line's start comes first.
  Visibility cut(Polyline line, Polylines& out) const;

 private:
  template <class Visit>
  void for_each_edge_near(const Box& box, Visit&& visit) const;
  /// Appends the ends of those of a node's edges that are in the ring, but only the last where they keep off
  /// the box.
  void trace_near(const Box& box, std::size_t node, Range covered, Range ring, std::vector<Point>& out) const;
  [[nodiscard]] bool shows(Point p) const;
  /// Sets `stops` to the ascending parameters at which the segment may meet the edge, ending with 1. Returns
  /// whether the edge comes near at all.
  bool find_stops(const Line& segment, std::vector<double>& stops) const;

  Polylines rings_;
  double slack_;
  std::vector<Line> edges_;
  std::vector<std::pair<Box, Range>> ring_edges_;
  /// A binary tree of bounds, with the root at 1 and the edges as its second half. Edges that follow each
  /// other in a ring lie near each other, so no sorting is needed.
  std::vector<Box> tree_;
};

}  // namespace pathflat
