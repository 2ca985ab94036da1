#pragma once

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {

class ChordBook;

/// A filled area of exact curves, kept as an expression until the tolerance is known.
struct Region {
  /// Without an operation, the area is that of the path and of the operands' outlines, pooled under the rule.
  Path path{};
  FillRule rule = FillRule::nonzero;
  /// With one, it is the first operand combined with each further one, and the path is empty.
  std::optional<BooleanOp> operation{};
  std::vector<Region> operands{};

  static Region of(BooleanOp operation, Region first, Region second);

  /// Whether the path alone says it all.
  [[nodiscard]] bool is_plain() const { return operands.empty(); }
  [[nodiscard]] Region transformed(const Affine& m) const;
  /// Tight for a plain region, and otherwise to about a millionth of its size.
  [[nodiscard]] Box bounds(const Affine& m = {}) const;
  /// Segments and operands, as a measure of the work and memory that a copy takes.
  [[nodiscard]] std::size_t element_count() const;

  /// The area under a map, as simple polygons whose edges are within the tolerance of the true ones.
  /// If there is a book, their curves are entered in it.
  [[nodiscard]] Polylines to_polygons(const Affine& m, double tolerance, ChordBook* book = nullptr) const;
};

}  // namespace pathflat
