#pragma once

#include "pathflat/geometry/areas/area_set.h"

// Closed lines as the borders of material, by how they lie inside each other.
namespace pathflat {

/// Where a ring lies among others. At an even depth it is an outline or an island, and at an odd one a hole.
struct Nest {
  std::optional<std::uint32_t> parent{};
  std::optional<std::uint32_t> twin{};  ///< A ring that this one repeats. It then has that one's depth.
  std::uint32_t depth = 0;
  std::optional<std::uint32_t> passed_over{};  ///< A ring of another kind between this one and its parent.

  [[nodiscard]] bool is_hole() const { return depth % 2 == 1; }
};

/// For the areas inside rings. One that crosses another does not lie in it.
std::vector<Nest> nest(AreaSet& rings);

/// What is known of a ring besides where it lies.
struct RingKin {
  std::vector<std::uint32_t> families{};  ///< Numbers that it shares with rings of its own kind.
  std::optional<std::uint32_t> depth{};   ///< If that is settled, as by a fill.
};

/// A ring lies in the nearest ring of its own kind if there is one round it, and else in the nearest of any.
std::vector<Nest> nest_by_kin(AreaSet& rings, std::span<const RingKin> kin);

/// Rings that have to become one area, in ascending order.
using RingCluster = std::vector<std::uint32_t>;

/// The rings that cross, or share a side with one of their own depth.
std::vector<RingCluster> crossing_rings(AreaSet& rings, std::span<const Nest> nests);
/// The rings that cross only now that each has been moved by itself.
std::vector<RingCluster> colliding_rings(AreaSet& before, AreaSet& after, std::span<const Nest> nests);

/// The union of the cluster's outermost rings, each less what lies in it.
Polylines merge_rings(const RingCluster& cluster, const AreaSet& rings, std::span<const Nest> nests,
                      double grid);

}  // namespace pathflat
