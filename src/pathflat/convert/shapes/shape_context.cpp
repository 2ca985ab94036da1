#include "pathflat/convert/shapes/shape_context.h"

#include "pathflat/geometry/lines/compact.h"

namespace pathflat {
namespace {

void flatten_densely(Item& item, const ShapeContext& context) {
  const Curves& curves = *item.curves;
  item.tolerance = curves.tolerance;
  for (const Contour contour : curves.path) {
    if (!contour.is_drawn()) continue;
    item.tolerance = std::min(item.tolerance, context.lines.flatten_densely(contour, curves.transform,
                                                                            curves.tolerance, item.lines));
    if (item.was_curved) append_curve_corners(contour, curves.transform, context.curve_corners);
  }
}

}  // namespace

ShapeContext::ShapeContext(const Context& shared, const Scene& drawing, const Affine& map,
                           PointLimit& point_limit)
    : Context(shared),
      scene(drawing),
      to_output(map),
      limit(point_limit),
      lines(accuracy, options.vertices),
      curves(accuracy, options.to),
      clips(*this),
      definitions(*this) {}

void ShapeContext::flatten(Item& item) const {
  if (!item.curves || !item.lines.empty()) return;
  if (options.vertices == VertexPlacement::compact) return flatten_densely(item, *this);
  const double spent = for_flattening(item.curves->tolerance);
  lines.flatten(item.curves->path, item.curves->transform, spent, item.lines);
  item.tolerance = item.curves->tolerance - spent;
}

bool ShapeContext::flattens_finely() const {
  return options.to == CurveKind::arcs || has_offset(options) ||
         (makes_tracks() && options.duplicates == DuplicateMode::drop);
}

double ShapeContext::for_flattening(double tolerance) const {
  return flattens_finely() || refits() ? kFirstStepShare * tolerance : tolerance;
}

bool ShapeContext::draws(const Shape& shape) const {
  if (options.unpainted == UnpaintedMode::keep || scene.page.kind != Page::Kind::drawing) return true;
  const Style& style = scene.palette.styles[shape.style];
  return (scene.palette.is_visible(style.fill) || scene.palette.is_visible(style.stroke)) &&
         scene.hierarchy.opacity_of(shape.group) > 0;
}

}  // namespace pathflat
