#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// An item's contours as they are written.
struct FinishedCurves {
  Path path;
  std::vector<bool> holes;  ///< For each contour, if they are polygons.
};

/// Whether the item has its curves, and none of its lines can stand for others.
bool is_as_drawn(const Item& item, const Context& context);

/// With the true curves in place of their chords, and the sides of strokes fitted.
FinishedCurves restored_curves(const Item& item, Context& context);

/// Mends polygons whose curves have come to cross.
void uncross(FinishedCurves& polygons, Context& context);

}  // namespace pathflat
