#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

ShapeContext::ShapeContext(const Conversion& conversion, const Affine& map)
    : Context(conversion),
      to_output(map),
      keeps_chords(plan.needs_whole_scene),
      offsets(scene, plan),
      clips(*this),
      definitions(*this) {}

const Shares& ShapeContext::shares_for(const Item& item) const {
  return plan.offsets && offsets.may_move(item) ? plan.shares_before_offset : plan.shares;
}

bool ShapeContext::draws(const Shape& shape) const {
  if (plan.options.unpainted == UnpaintedMode::keep || scene.page.kind != Page::Kind::drawing) return true;
  const Style& style = scene.palette.styles[shape.style];
  return (scene.palette.is_visible(style.fill) || scene.palette.is_visible(style.stroke)) &&
         scene.hierarchy.opacity_of(shape.group) > 0;
}

}  // namespace pathflat
