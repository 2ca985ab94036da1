#pragma once

#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/mesh/solid/piece_map.h"
#include "pathflat/geometry/paths/near_parts.h"

namespace pathflat::meshing {

/// The edges of some lines, for asking what is near them.
class NearEdges {
 public:
  explicit NearEdges(const Polylines& lines);

  /// Whether all of the edge is within reach of them.
  [[nodiscard]] bool cover(const Line& edge, double reach) const;
  [[nodiscard]] bool cover(const Polylines& lines, double reach) const;
  /// Those that may be within reach of the edge.
  [[nodiscard]] std::vector<Line> near(const Line& edge, double reach) const;

 private:
  std::vector<Line> edges_;
  BoxTree tree_;
};

/// Another way for a stretch of the outline, between two vertices that stay.
struct Detour {
  std::uint32_t first;
  std::uint32_t last;
  std::vector<Point> points;  ///< With those two.
};

/// Tells which changes leave an outline within the tolerance of the exact one, and free of crossings.
class OutlineGuard {
 public:
  /// No vertex of the map will move by more than `drift` in all.
  OutlineGuard(const PieceMap& map, const Polylines& exact, double tolerance, double drift);

  [[nodiscard]] bool allows(const Detour& detour) const;
  /// Whether each edge that it replaces stays on its line if it is longer than `least`. Its ends may slide by
  /// `trim`.
  [[nodiscard]] bool keeps_long_edges(const Detour& detour, double least, double trim, double noise) const;

 private:
  [[nodiscard]] Line edge_from(std::uint32_t vertex) const;
  [[nodiscard]] bool crosses_outline(const Line& edge, const Detour& detour) const;
  [[nodiscard]] bool leaves_exact_covered(const Detour& detour) const;

  const PieceMap& map_;
  NearEdges exact_;
  double tolerance_;
  double drift_;
  BoxTree first_edges_;  ///< The outline as it was at first, by the vertex that each edge leaves.
};

}  // namespace pathflat::meshing
