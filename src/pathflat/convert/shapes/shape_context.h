#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/convert/common/offset_selection.h"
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
  /// For curves that are used again and again. Null unless curves are restored.
  [[nodiscard]] std::shared_ptr<ChordBook> new_book() const {
    return book ? std::make_shared<ChordBook>() : nullptr;
  }

  Affine to_output;
  /// Whether the book outlasts each shape.
  bool keeps_chords;
  OffsetSelection offsets;
  ClipStack clips;
  Definitions definitions;
};

inline double in_shape_units(double tolerance, const Affine& m) {
  return tolerance / std::max(m.max_scale(), 1e-30);
}

}  // namespace pathflat
