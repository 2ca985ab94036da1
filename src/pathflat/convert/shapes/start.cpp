#include "pathflat/convert/shapes/start.h"

#include "pathflat/convert/common/restoring.h"
#include "pathflat/convert/shapes/far_parts.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Coordinates of more than this many tolerances lose a notable part of one to floating point.
constexpr double kFarTolerances = 1e12;

Curves curves_of_region(const Shape& shape, const Item& item, const ShapeContext& context) {
  const Curves& exact = *item.curves;
  const Shares& shares = context.shares_for(item);
  const double share = item.style.stroke ? shares.stroked_region : shares.region;
  if (context.book) {
    return outline_of_region(context.scene.regions[shape.region], exact.transform, exact.tolerance,
                             std::min(share, kRestoredStepShare));
  }
  const double spent = share * exact.tolerance;
  return Curves::of(
      to_path(context.scene.regions[shape.region].to_polygons({}, in_shape_units(spent, exact.transform))),
      exact.transform, exact.tolerance - spent);
}

void bring_near(Item& item, const ShapeContext& context) {
  Curves& curves = *item.curves;
  const std::optional<Box> seen = context.clips.bounds_around(item.group);
  const std::optional<Affine> to_shape = curves.transform.inverse();
  if (!seen || !to_shape) return;
  const Box box = *to_shape * (seen->empty() ? Box::at({}, {1, 1}) : *seen);
  const Pen& pen = item.style.pen;
  const double margin = length(box.size()) + pen.width * std::max(pen.miter_limit, 2.0);
  curves = Curves::of(without_far_parts(curves.path, box.grown(margin)), curves.transform, curves.tolerance);
}

}  // namespace

void start_item(const Shape& shape, ShapeContext& context, Items& out) {
  if (context.book && !context.keeps_chords) context.book->clear();
  Item& item = out.emplace_back(Item{context.scene.palette.styles[shape.style], shape.group, shape.line,
                                     shape.id, shape.text,
                                     Curves{context.scene.path_of(shape),
                                            context.to_output * shape.transform,
                                            {},
                                            context.accuracy.for_curves}});
  item.attributes = shape.attributes;
  Curves& curves = *item.curves;
  if (shape.region != kNone) curves = curves_of_region(shape, item, context);
  Vector size = magnitude(curves.path, curves.transform);
  if (size.x + size.y > kFarTolerances * curves.tolerance && std::isfinite(size.x + size.y)) {
    bring_near(item, context);
    size = magnitude(curves.path, curves.transform);
  }
  curves.tolerance = without_noise(curves.tolerance, size);

  FlatScene& flat = context.out;
  const std::size_t expected =
      context.limit.look_ahead(curves.path, size, flat.lines.points.size() + flat.curves.point_count());
  if (flat.kind == CurveKind::lines) flat.lines.points.reserve(expected);
  const std::size_t curve_count = curves.path.curve_count();
  flat.curves_in += curve_count;
  item.was_curved = curve_count > 0;
  if (!curves.path.is_drawn()) out.pop_back();
}

}  // namespace pathflat
