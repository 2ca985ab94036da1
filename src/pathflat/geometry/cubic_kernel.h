#pragma once

#include <vector>

#include "pathflat/geometry/cubic.h"

namespace pathflat {

/// Which vector instructions the kernel uses. Every level does the same arithmetic, and gives the same bytes.
enum class VectorLevel { baseline, avx2, avx512 };

/// The highest that this processor has.
VectorLevel best_vector_level();

/// Flattens a cubic quickly, with nearly the fewest chords, each of them proven. Appends the vertices after
/// its start. Returns false, and appends nothing, if the repairs do not settle and the curve needs a search.
bool append_planned_chords(const Cubic& cubic, double tolerance, VectorLevel level, std::vector<Point>& out);

}  // namespace pathflat
