#pragma once

#include "pathflat/convert/common/item.h"

namespace pathflat {

/// An area of a mask's content with even paint. The mask becomes alpha value + (1 - alpha) (what it was).
struct MaskCoat {
  Polylines rings;
  FillRule rule = FillRule::nonzero;
  double value = 1;
  double alpha = 1;
};

struct MaskCoats {
  std::vector<MaskCoat> coats;  ///< In paint order.
  bool is_soft = false;         ///< Whether a coat of value 1 stands for paint that varies.
};

/// For flattened figures without strokes. A gradient is divided where it becomes wholly transparent.
MaskCoats coats_of(const Figures& figures, MaskKind kind, const Palette& palette, double tolerance,
                   double grid);

}  // namespace pathflat
