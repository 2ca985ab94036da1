#include "pathflat/convert/shapes/paint/content.h"

#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/stages.h"

namespace pathflat {

Figures flatten_content(std::uint32_t content, const Affine& m, StrokeMode strokes, double tolerance,
                        Canvas& outer) {
  ConvertOptions options = outer.options;
  options.to = CurveKind::lines;
  options.strokes = strokes;
  options.unpainted = UnpaintedMode::drop;
  options.off_page = OffPageMode::keep;
  Accuracy accuracy = outer.accuracy;
  accuracy.for_polygons = std::min(accuracy.for_polygons, tolerance / 100);
  accuracy.for_curves = tolerance - accuracy.for_polygons;
  Canvas canvas({options, outer.placement, accuracy, outer.diagnostics, outer.out}, outer.scene, m,
                outer.limit);

  Figures all;
  for (const Shape& shape : outer.scene.contents[content]) {
    blame_line(shape.line, [&] {
      Figures figures;
      outer.limit.count_content(shape, m);
      run_shape_stages(shape, canvas, figures);
      for (Figure& figure : figures) {
        canvas.flatten(figure);
        figure.curves.reset();
        fade(figure.style, outer.scene.hierarchy.opacity_of(figure.group));
        outer.limit.charge_content(figure.lines.points.size());
        all.push_back(std::move(figure));
      }
    });
  }
  return all;
}

std::uint32_t keep_content(std::uint32_t content, const Affine& m, Canvas& outer) {
  ConvertOptions options = outer.options;
  options.off_page = OffPageMode::keep;
  Canvas canvas({options, outer.placement, outer.accuracy, outer.diagnostics, outer.out}, outer.scene, m,
                outer.limit);
  std::vector<FlatShape> shapes;
  for (const Shape& shape : outer.scene.contents[content]) {
    blame_line(shape.line, [&] {
      Figures figures;
      outer.limit.count_content(shape, m);
      run_shape_stages(shape, canvas, figures);
      for (Figure& figure : figures) figure.group = canvas.definitions.copy_group(figure.group);
      run_last_stages(figures, canvas, shapes);
    });
  }
  outer.out.contents.push_back(std::move(shapes));
  return next_index(outer.out.contents) - 1;
}

}  // namespace pathflat
