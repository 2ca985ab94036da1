#pragma once

#include <map>

#include "pathflat/geometry/mesh/mesh.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat::meshing {

/// Convex pieces that can be exchanged for others, and the outline round them.
class PieceMap {
 public:
  using Corners = std::vector<std::uint32_t>;
  static constexpr std::uint32_t kNothing = std::numeric_limits<std::uint32_t>::max();

  struct Node {
    Point at;
    // Along the outline, or kNothing for a vertex inside.
    std::uint32_t before = kNothing;
    std::uint32_t after = kNothing;
    bool is_removed = false;
  };

  /// Where rings touch, each wedge gets a vertex of its own.
  explicit PieceMap(const Mesh& mesh);

  std::vector<Node> nodes;

  /// A piece that was removed has no corners. Numbers are not used again.
  [[nodiscard]] const std::vector<Corners>& pieces() const { return pieces_; }
  [[nodiscard]] std::vector<Point> points_of(const Corners& corners) const;
  /// The piece to the left of an edge, or kNothing.
  [[nodiscard]] std::uint32_t piece_along(std::uint32_t from, std::uint32_t to) const;
  /// Adds the pieces that have the vertex, unless they are there. Gives up past `most`, and returns false.
  bool add_pieces_round(std::uint32_t vertex, std::size_t most, std::vector<std::uint32_t>& patch) const;
  /// The corners round the pieces. It is empty unless those are one simple polygon.
  [[nodiscard]] Corners rim_of(std::span<const std::uint32_t> patch) const;
  /// Adds neighbours to a simple polygon of pieces, for as long as it stays one of at most so many corners.
  void grow(std::vector<std::uint32_t>& patch, std::size_t most_corners) const;
  /// The edges that have a piece on one side only.
  [[nodiscard]] Polylines outline() const;

  void add(Corners corners);
  void remove(std::uint32_t piece);
  /// Its pieces must be replaced.
  void remove_from_outline(std::uint32_t vertex);

 private:
  void part_wedges();

  std::vector<Corners> pieces_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> piece_of_edge_;
};

}  // namespace pathflat::meshing
