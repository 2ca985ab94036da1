#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/geometry/areas/stack.h"
#include "pathflat/geometry/index/point_index.h"

namespace pathflat {

/// Whether the item, which is flattened, covers some of a map.
bool is_map_area(const Item& item, const Context& context);

/// Unites areas of a map, so that they still have the vertices of their other neighbours.
class Dissolver {
 public:
  /// It notes which vertices the items have in common, and refers to them no further.
  Dissolver(const Items& items, const Context& context);

  /// Gaps between the areas are closed up to that width.
  [[nodiscard]] Polylines unite(std::span<const Sheet> areas, double gap_width) const;
  /// Gives the rings back those vertices of the areas that they pass through, and that other items have too.
  [[nodiscard]] Polylines with_junctions(const Polylines& rings, std::span<const Sheet> areas) const;

 private:
  const Accuracy& accuracy_;
  PointIndex vertices_;
  std::vector<std::uint32_t> user_counts_;  ///< For each of those.
};

}  // namespace pathflat
