#pragma once

#include "pathflat/convert/common/item.h"

namespace pathflat {

/// An area of a mask's content with even paint. The mask becomes alpha value + (1 - alpha) (what it was).
struct MaskFill {
  Polylines rings;
  FillRule rule = FillRule::nonzero;
  double value = 1;
  double alpha = 1;
};

struct MaskFills {
  std::vector<MaskFill> fills;  ///< In paint order.
  bool is_soft = false;         ///< Whether a fill of value 1 stands for paint that varies.
};

/// For flattened items without strokes. A gradient is divided where it becomes wholly transparent.
MaskFills mask_fills_of(const Items& items, MaskKind kind, const Palette& palette, double tolerance,
                        double grid);

}  // namespace pathflat
