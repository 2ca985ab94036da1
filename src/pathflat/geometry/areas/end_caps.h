#pragma once

#include "pathflat/geometry/areas/dash.h"
#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

class ChordBook;

constexpr LineCap nearest_plain_cap(EndCap cap) {
  return cap == EndCap::butt ? LineCap::butt : cap == EndCap::square ? LineCap::square : LineCap::round;
}

/// As `stroke_area`, for a pen with `ends`. The path is whole, since a dash no longer knows whether it ends
/// its line. The pattern may be empty.
Polylines stroke_area_with_ends(PathView path, const DashPattern& pattern, const Pen& pen, const Affine& m,
                                double tolerance, double grid, ChordBook* book = nullptr);

}  // namespace pathflat
