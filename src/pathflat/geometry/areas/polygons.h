#pragma once

#include <functional>

#include "pathflat/geometry/paths/polylines.h"

// Boolean operations on filled polygons.
//
// Every result is "simple": closed rings that do not cross, with holes wound against their outlines, so that
// both fill rules give the same area. Vertices and edges that meet in one cell of a grid are taken to
// coincide, which moves edges by up to kGridSteps of it. All other vertices and crossings stay where they
// are.
namespace pathflat {

constexpr double kGridSteps = 4;

enum class BooleanOp : std::uint8_t { unite, intersect, exclusive_or, subtract };

constexpr bool is_filled(FillRule rule, std::int32_t winding) {
  return (rule == FillRule::evenodd ? winding % 2 : winding) != 0;
}

double perimeter_of(const Polylines& rings);

/// The coarsest grid on which one operation moves no edge by more than `allowed_error`. It is a power of ten,
/// so that short decimals stay as they are.
double grid_for(double allowed_error);

/// The area that the rings fill. Open polylines count as closed.
Polylines simplify(const Polylines& rings, FillRule rule, double grid);

/// `other` is filled by the nonzero rule.
Polylines combine(const Polylines& rings, FillRule rule, BooleanOp operation, const Polylines& other,
                  double grid);

/// The union of simple areas, however deeply they overlap.
Polylines unite(std::span<const Polylines> areas, double grid);

/// Areas that are best united with those next to them in their order.
struct Parts {
  std::uint32_t count = 0;
  double reach = 0;  ///< No coordinate is larger.
  /// Rings that fill the union of a run of parts by the nonzero rule. No run is asked for twice.
  std::function<Polylines(Range)> rings;
};
/// Where edges cross often, short runs of parts are united first, so that buried crossings vanish early.
Polylines unite(const Parts& parts, double grid);

}  // namespace pathflat
