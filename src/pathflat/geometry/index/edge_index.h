#pragma once

#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// The edges of an area, or of several that are told apart by a level.
class EdgeIndex {
 public:
  struct Edge {
    Line line;
    Range levels{0, 1};  ///< Those whose area it bounds.
  };
  struct Ray {
    bool starts_inside = false;
    std::size_t edges_tried = 0;
  };

  /// Edges that follow each other should lie near each other. What is within `slack` of one counts as on it.
  EdgeIndex(std::vector<Edge> edges, double slack);

  [[nodiscard]] double slack() const { return slack_; }
  [[nodiscard]] const Line& line(std::size_t index) const { return edges_[index].line; }
  /// Of the edges' bounds, grown by the slack.
  [[nodiscard]] const BoxTree& tree() const { return tree_; }

  /// Whether the bounds of any edge, of whatever level, come within the slack of the box.
  [[nodiscard]] bool is_near(const Box& box) const;
  /// Sets `out` to the edges whose bounds come within the slack of the segment.
  void find_edges_near(const Line& segment, std::uint32_t level, std::vector<Line>& out) const;
  /// For a point that is farther from every edge than the slack.
  [[nodiscard]] Ray cast_ray(Point from, std::uint32_t level) const;

 private:
  std::vector<Edge> edges_;
  double slack_;
  BoxTree tree_;
  std::vector<Range> node_levels_;  ///< Those below each node of the tree. Empty if all edges have the same.
};

}  // namespace pathflat
