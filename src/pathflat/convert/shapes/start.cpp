#include "pathflat/convert/shapes/start.h"

#include "pathflat/convert/shapes/far_parts.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Coordinates of more than this many tolerances lose a notable part of one to floating point.
constexpr double kFarTolerances = 1e12;

Curves polygons_of_region(const Shape& shape, const Curves& exact, const Canvas& canvas) {
  const bool is_stroked_anew =
      canvas.options.strokes != StrokeMode::center && canvas.scene.palette.styles[shape.style].stroke;
  const double spent =
      (is_stroked_anew || canvas.refits() ? kFirstStepShare : kOnlyStepShare) * exact.tolerance;
  if (canvas.options.to == CurveKind::conics || canvas.options.to == CurveKind::cubics) {
    canvas.diagnostics.warn(shape.line, "a combined geometry became lines, since its edges are cut");
  }
  return Curves::of(
      to_path(canvas.scene.regions[shape.region].to_polygons({}, in_shape_units(spent, exact.transform))),
      exact.transform, exact.tolerance - spent);
}

void bring_near(Figure& figure, const Canvas& canvas) {
  Curves& curves = *figure.curves;
  const std::optional<Box> seen = canvas.stencils.bounds_around(figure.group);
  const std::optional<Affine> to_shape = curves.transform.inverse();
  if (!seen || !to_shape) return;
  const Box box = *to_shape * (seen->empty() ? Box::at({}, {1, 1}) : *seen);
  const Pen& pen = figure.style.pen;
  const double margin = length(box.size()) + pen.width * std::max(pen.miter_limit, 2.0);
  curves = Curves::of(without_far_parts(curves.path, box.grown(margin)), curves.transform, curves.tolerance);
}

}  // namespace

void start_figure(const Shape& shape, Canvas& canvas, Figures& out) {
  Figure& figure = out.emplace_back(Figure{
      canvas.scene.palette.styles[shape.style], shape.group, shape.line, shape.id, shape.text,
      Curves{
          canvas.scene.path_of(shape), canvas.to_output * shape.transform, {}, canvas.accuracy.for_curves}});
  Curves& curves = *figure.curves;
  if (shape.region != kNone) curves = polygons_of_region(shape, curves, canvas);
  Vector size = magnitude(curves.path, curves.transform);
  if (size.x + size.y > kFarTolerances * curves.tolerance && std::isfinite(size.x + size.y)) {
    bring_near(figure, canvas);
    size = magnitude(curves.path, curves.transform);
  }
  curves.tolerance = without_noise(curves.tolerance, size);

  FlatScene& flat = canvas.out;
  const std::size_t expected =
      canvas.limit.look_ahead(curves.path, size, flat.lines.points.size() + flat.curves.point_count());
  if (flat.kind == CurveKind::lines) flat.lines.points.reserve(expected);
  const std::size_t curve_count = curves.path.curve_count();
  flat.curves_in += curve_count;
  figure.was_curved = curve_count > 0;
  if (!curves.path.is_drawn()) out.pop_back();
}

}  // namespace pathflat
