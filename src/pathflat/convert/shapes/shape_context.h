#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/convert/shapes/paint/clip_stack.h"
#include "pathflat/convert/shapes/paint/definitions.h"

namespace pathflat {

/// Where shapes are converted: the page, or the content of one mask or pattern. It holds what carries over
/// from one shape to the next.
struct ShapeContext : Context {
  ShapeContext(const Conversion& conversion, const Affine& map);

  /// Whether a shape is converted at all.
  [[nodiscard]] bool draws(const Shape& shape) const;
  [[nodiscard]] const Shares& shares_for(const Item& item) const;

  Affine to_output;
  ClipStack clips;
  Definitions definitions;
};

inline double in_shape_units(double tolerance, const Affine& m) {
  return tolerance / std::max(m.max_scale(), 1e-30);
}

}  // namespace pathflat
