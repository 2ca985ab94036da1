#pragma once

#include "pathflat/geometry/index/edge_index.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

enum class Visibility { hidden, partial, whole };

/// Simple polygons, indexed to tell quickly what is seen through them.
class Window {
 public:
  /// Whatever is within `slack` of the edge counts as seen.
  Window(const Polylines& simple_rings, double slack);

  [[nodiscard]] double slack() const { return edges_.slack(); }
  [[nodiscard]] const EdgeIndex& edges() const { return edges_; }

  /// Rings that fill the same as the window's within the box, with few edges outside it.
  [[nodiscard]] Polylines rings_within(const Box& box) const;

  /// A quick answer for everything within the box. `partial` means only that the edge comes near.
  [[nodiscard]] Visibility visibility(const Box& box) const;

 private:
  /// Appends the ends of those of a node's edges that are in the ring, but only the last where they keep off
  /// the box.
  void trace_near(const Box& box, std::size_t node, Range covered, Range ring, std::vector<Point>& out) const;

  std::vector<Range> rings_;  ///< Their edges.
  BoxTree ring_tree_;
  EdgeIndex edges_;
};

}  // namespace pathflat
