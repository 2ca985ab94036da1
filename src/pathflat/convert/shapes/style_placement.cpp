#include "pathflat/convert/shapes/style_placement.h"

namespace pathflat {

void scale_pen(Figure& figure, const Affine& m, const Context& context) {
  Style& style = figure.style;
  if (style.stroke && context.options.strokes != StrokeMode::automatic &&
      style.pen.width * (m.max_scale() - m.min_scale()) / 4 > context.accuracy.tolerance) {
    context.diagnostics.warn(
        figure.line,
        "a stroke under an uneven scale got its mean width; use --strokes auto for its true shape");
  }
  style.pen.width *= std::sqrt(std::abs(m.determinant()));
}

void place_styles(Figures& figures, Canvas& canvas) {
  for (Figure& figure : figures) {
    const Affine& m = figure.curves->transform;
    Style& style = figure.style;
    if (style.fill) canvas.definitions.place(*style.fill);
    if (style.stroke) canvas.definitions.place(*style.stroke);
    scale_pen(figure, m, canvas);
    if (style.dashes == kNone) continue;
    const double scale = std::sqrt(std::abs(m.determinant()));
    DashPattern pattern = canvas.scene.palette.dashes[style.dashes];
    for (double& dash : pattern.lengths) dash *= scale;
    style.dashes =
        canvas.out.palette.add(make_dash_pattern(std::move(pattern.lengths), scale * pattern.offset));
  }
}

}  // namespace pathflat
