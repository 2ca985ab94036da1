#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Like `append_chords`, with fewer points: chords run across smooth joints and straddle the curve. The
/// contour's ends and corners stay exact.
void append_compact_chords(const Contour& contour, const Affine& m, double tolerance,
                           std::vector<Point>& out);

}  // namespace pathflat
