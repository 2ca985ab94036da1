#pragma once

#include "pathflat/geometry/areas/overlay/trace.h"
#include "pathflat/geometry/areas/window_cut.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

/// Of the tolerance, the widest gap that a weld closes though it is open at its ends.
constexpr double kWeldedGapShare = 0.25;

/// An opaque area.
struct Sheet {
  Polylines rings;
  FillRule rule = FillRule::nonzero;
};

/// What is seen of sheets that lie on each other, the last on top. All of it is one map, so neighbours have
/// the same vertices along their common edge.
///
/// Something lies at level n if it is above the first n sheets and below the others.
class Stack {
 public:
  /// United sheets count as the first one, and the edges between them vanish early.
  enum class Sheets : std::uint8_t { apart, united };

  /// Edges move by no more than `allowed_error`. Closed gaps between sheets are filled if they are nowhere
  /// wider than `crack_width`.
  Stack(std::span<const Sheet> sheets, const Rounding& rounding, double allowed_error, double crack_width = 0,
        Sheets kind = Sheets::apart);

  /// Fills the gaps between sheets of one owner that are at most so wide, even if they are open at their
  /// ends. The sheets beside and under them then count as covered. It must come before all that follows.
  void bridge_gaps(std::span<const std::uint32_t> owners, double width);

  [[nodiscard]] bool is_covered(std::size_t sheet) const { return is_covered_[sheet]; }
  [[nodiscard]] bool has_neighbour(std::size_t sheet) const { return has_neighbour_[sheet]; }

  enum class Output : std::uint8_t { unrounded, rounded };
  /// For each sheet, what is seen of all those that have it as their owner. Rounded, they are valid polygons.
  [[nodiscard]] std::vector<Polygons> seen_areas(std::span<const std::uint32_t> owners, Output output) const;
  /// The edges that those areas lose, because the sheets on both sides have one owner.
  [[nodiscard]] Polylines seams(std::span<const std::uint32_t> owners) const;

  PartedLines hide(const Polylines& lines, std::uint32_t level);
  /// What is left of an area, or nothing if no sheet covers any of it.
  std::optional<Polylines> trim(const Polylines& rings, FillRule rule, std::uint32_t level);

 private:
  PlanarMap map_of(std::span<const Sheet> sheets, Range run, Pixels pixels);
  void fill_cracks(PlanarMap& map, std::span<const std::uint32_t> owners) const;
  void count_crossings(std::size_t nodes, std::size_t borders);
  void index_edges();
  void index_areas();

  double allowed_error_;
  double crack_width_;
  Sheets kind_;
  Lattice lattice_;
  // Of the work on the map.
  std::size_t edge_count_ = 0;
  std::size_t edges_laid_ = 0;
  std::size_t crossings_ = 0;
  std::vector<bool> is_covered_;
  std::vector<bool> has_neighbour_;
  PlanarMap map_;  ///< Sheet i has the label i + 1.
  // Each is made when first needed.
  std::optional<EdgeIndex> edges_;
  std::vector<std::pair<std::uint32_t, Window>> windows_;  ///< Sheets, and what is seen of each.
  std::optional<BoxTree> window_tree_;
};

}  // namespace pathflat
