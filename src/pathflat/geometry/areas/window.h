#pragma once

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

enum class Visibility { hidden, partial, whole };

/// Simple polygons, indexed to tell quickly what is seen through them.
class Window {
 public:
  /// Whatever is within `slack` of the edge counts as seen.
  Window(const Polylines& simple_rings, double slack);

  [[nodiscard]] double slack() const { return slack_; }

  /// Rings that fill the same as the window's within the box, with few edges outside it.
  [[nodiscard]] Polylines rings_within(const Box& box) const;

  /// A quick answer for everything within the box. `partial` means only that the edge comes near.
  [[nodiscard]] Visibility visibility(const Box& box) const;

  /// Sets `out` to the edges whose bounds come within the slack of the box.
  void find_edges_near(const Box& box, std::vector<Line>& out) const;

  struct Ray {
    bool starts_inside = false;
    std::size_t edges_tried = 0;
  };
  /// For a point that is farther from every edge than the slack.
  [[nodiscard]] Ray cast_ray(Point from) const;

 private:
  template <class Visit>
  void for_each_edge_near(const Box& box, Visit&& visit) const;
  /// Appends the ends of those of a node's edges that are in the ring, but only the last where they keep off
  /// the box.
  void trace_near(const Box& box, std::size_t node, Range covered, Range ring, std::vector<Point>& out) const;

  double slack_;
  std::vector<Line> edges_;
  std::vector<std::pair<Box, Range>> ring_edges_;
  /// A binary tree of bounds, with the root at 1 and the edges as its second half. Edges that follow each
  /// other in a ring lie near each other, so no sorting is needed.
  std::vector<Box> tree_;
};

}  // namespace pathflat
