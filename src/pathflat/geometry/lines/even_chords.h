#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Like `append_chords`, with the vertices of each curve at equal distances along it, at most `spacing`.
/// Straight lines are left whole. Where equal steps would take over three times the points that the
/// tolerance needs, as around a cusp, only the steps that stray are divided further.
void append_even_chords(const Contour& contour, const Affine& m, double tolerance, double spacing,
                        std::vector<Point>& out);

}  // namespace pathflat
