#pragma once

#include "pathflat/geometry/paths/path.h"

// The proofs hold in exact arithmetic. These functions set aside the part of a tolerance that floating-point
// rounding can take, which is proportional to the largest numbers involved.
namespace pathflat {

/// A bound on |x| and on |y| over every term that goes into a point of the curve. NaN if one is NaN.
Vector magnitude(const Conic& conic);
Vector magnitude(const Cubic& cubic);
Vector magnitude(const ChordArc& arc);
/// The same for a path that goes through a map, where large terms may cancel.
Vector magnitude(PathView path, const Affine& m);

/// What is left of the tolerance. Throws Error if rounding could take more than a quarter of it.
double without_noise(double tolerance, Vector magnitude);
/// The same for each of the cubics.
void without_noise(double tolerance, std::span<const Cubic> cubics, std::span<double> out);

}  // namespace pathflat
