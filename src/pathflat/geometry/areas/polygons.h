#pragma once

#include "pathflat/geometry/paths/polylines.h"

// Boolean operations on filled polygons: the one place that knows Clipper.
//
// Every result is "simple": closed rings that do not cross, with holes wound against their outlines, so that
// both fill rules give the same area. Work is done on a grid, and edges move by up to kGridSteps of it.
namespace pathflat {

constexpr double kGridSteps = 4;

enum class Operation : std::uint8_t { unite, intersect, exclusive_or, subtract };

/// The coarsest grid on which one operation moves no edge by more than `allowed_error`. It is a power of ten,
/// so that short decimals stay as they are.
double grid_for(double allowed_error);

/// The area that the rings fill. Open polylines count as closed.
Polylines simplify(const Polylines& rings, FillRule rule, double grid);

/// `other` is filled by the nonzero rule.
Polylines combine(const Polylines& rings, FillRule rule, Operation operation, const Polylines& other,
                  double grid);

[[noreturn]] void throw_too_complex();

}  // namespace pathflat
