#pragma once

#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/path.h"

// Arcs that are circular already, and stay as they are.
namespace pathflat {

/// The arc, made exactly circular, if it is so to within a thousandth of the tolerance. Nothing if it is too
/// flat or too small to write, or if rounding its ends could move it by more than the tolerance.
std::optional<ChordArc> as_true_arc(const ChordArc& arc, double tolerance, const Rounding& rounding);

/// Two true arcs as one, if the second goes on along the circle of the first for at most a whole turn in all.
std::optional<ChordArc> joined_true_arcs(const ChordArc& first, const ChordArc& second, double tolerance,
                                         const Rounding& rounding);

/// Continues the path with a true arc, in one or two pieces with rounded ends.
void append_true_arc(const ChordArc& arc, const Rounding& rounding, Path& out);

}  // namespace pathflat
