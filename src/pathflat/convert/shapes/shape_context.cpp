#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

Canvas::Canvas(const Context& context, const Scene& drawing, const Affine& map, PointLimit& point_limit)
    : Context(context),
      scene(drawing),
      to_output(map),
      limit(point_limit),
      lines(accuracy, options.vertices),
      curves(accuracy, options.to),
      stencils(*this),
      definitions(*this) {}

void Canvas::flatten(Figure& figure) const {
  if (!figure.curves || !figure.lines.empty()) return;
  const double spent = for_flattening(figure.curves->tolerance);
  lines.flatten(figure.curves->path, figure.curves->transform, spent, figure.lines);
  figure.tolerance = figure.curves->tolerance - spent;
}

double Canvas::for_flattening(double tolerance) const {
  return options.to == CurveKind::arcs ? kFirstStepShare * tolerance : tolerance;
}

bool Canvas::draws(const Shape& shape) const {
  if (options.unpainted == UnpaintedMode::keep || scene.page.kind != Page::Kind::drawing) return true;
  const Style& style = scene.palette.styles[shape.style];
  return (scene.palette.is_visible(style.fill) || scene.palette.is_visible(style.stroke)) &&
         scene.hierarchy.opacity_of(shape.group) > 0;
}

}  // namespace pathflat
