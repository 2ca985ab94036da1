#include "pathflat/convert/shapes/paint/content.h"

#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/stages.h"

namespace pathflat {

Items flatten_content(std::uint32_t content, const Affine& m, StrokeMode strokes, double tolerance,
                      const std::shared_ptr<ChordBook>& book, ShapeContext& outer) {
  ConvertOptions options = outer.plan.options;
  options.to = CurveKind::lines;
  options.vertices = VertexPlacement::on_curve;
  options.strokes = strokes;
  options.tracks = TrackMode::off;
  options.offset = options.hatch = options.overcut = options.blade = std::nullopt;
  options.order.reset();
  options.overlaps = OverlapMode::keep;
  options.operations.clear();
  options.unpainted = UnpaintedMode::drop;
  options.off_page = OffPageMode::keep;
  Accuracy accuracy = outer.accuracy;
  accuracy.for_polygons = std::min(accuracy.for_polygons, tolerance / 100);
  accuracy.for_curves = tolerance - accuracy.for_polygons;
  const Plan plan(options);
  ShapeContext context(
      {outer.scene, plan, outer.placement, accuracy, outer.diagnostics, outer.limit, outer.out}, m);
  context.book = book;
  context.keeps_chords = true;

  Items all;
  for (const Shape& shape : outer.scene.contents[content]) {
    blame_line(shape.line, [&] {
      Items items;
      outer.limit.count_content(shape, m);
      run_shape_stages(shape, context, items);
      for (Item& item : items) {
        context.flatten(item);
        item.curves.reset();
        fade(item.style, outer.scene.hierarchy.opacity_of(item.group));
        outer.limit.charge_content(item.lines.points.size());
        all.push_back(std::move(item));
      }
    });
  }
  return all;
}

std::uint32_t keep_content(std::uint32_t content, const Affine& m, ShapeContext& outer) {
  ConvertOptions options = outer.plan.options;
  options.off_page = OffPageMode::keep;
  const Plan plan(options);
  ShapeContext context(
      {outer.scene, plan, outer.placement, outer.accuracy, outer.diagnostics, outer.limit, outer.out}, m);
  std::vector<FlatShape> shapes;
  for (const Shape& shape : outer.scene.contents[content]) {
    blame_line(shape.line, [&] {
      Items items;
      outer.limit.count_content(shape, m);
      run_shape_stages(shape, context, items);
      for (Item& item : items) item.group = context.definitions.copy_group(item.group);
      run_last_stages(items, context, shapes);
    });
  }
  outer.out.contents.push_back(std::move(shapes));
  return next_index(outer.out.contents) - 1;
}

}  // namespace pathflat
