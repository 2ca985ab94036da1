#pragma once

#include "pathflat/geometry/areas/overlay/snap_round.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// The largest absolute coordinate. Throws Error if one is not finite.
double reach_of(std::span<const Point> points);

/// Maps points to points and back. It divides each step of a decimal grid into as many points as there is
/// room for, so that rounding to points is slight beside rounding to the grid.
class Lattice {
 public:
  /// For coordinates up to `reach`. Steps that doubles could not tell apart there are made coarser.
  Lattice(double steps_per_unit, double reach);

  /// One for each point of the grid.
  [[nodiscard]] Pixels grid() const { return grid_; }
  [[nodiscard]] double points_per_unit() const { return points_per_unit_; }

  [[nodiscard]] IntPoint to_point(Point p) const {
    return {std::llrint(p.x * points_per_unit_), std::llrint(p.y * points_per_unit_)};
  }
  [[nodiscard]] Point to_point(IntPoint p) const {
    return {static_cast<double>(p.x) / points_per_unit_, static_cast<double>(p.y) / points_per_unit_};
  }

  /// Appends the edges of the rings, with a weight of 1. Open ones are closed.
  void add_borders(const Polylines& rings, std::uint32_t channel, std::vector<Border>& out) const;

 private:
  Pixels grid_;
  double points_per_unit_;
};

}  // namespace pathflat
