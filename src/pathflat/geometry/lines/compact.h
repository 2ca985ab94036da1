#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Curves are first flattened to this share of the tolerance: five times the points, for 2% more in the
/// result.
constexpr double kDenseShare = 1.0 / 25;

/// Like `append_chords`, with fewer points: chords run across smooth joints and straddle the curve. The
/// contour's ends and corners stay exact.
void append_compact_chords(const Contour& contour, const Affine& m, double tolerance,
                           std::vector<Point>& out);

/// Like `append_chords`, for a line that is thinned later. A curve gets the same vertices in both directions.
void append_dense_chords(const Contour& contour, const Affine& m, double tolerance, std::vector<Point>& out);

/// Appends the corners that are next to a curve, which its chords no longer show.
void append_curve_corners(const Contour& contour, const Affine& m, std::vector<Point>& out);

}  // namespace pathflat
