#include "pathflat/convert/shapes/style_placement.h"

namespace pathflat {
namespace {

/// Where a theme cannot be written, paints that look the same must also count as the same.
void settle_page_effects(Item& item, const Context& context) {
  const Plan& plan = context.plan;
  if (plan.options.themes == ThemeMode::resolve || plan.makes_tracks) {
    if (item.style.fill) item.style.fill->theme = kNone;
    if (item.style.stroke) item.style.stroke->theme = kNone;
  }
  if ((plan.options.blending == BlendingMode::ignore || plan.makes_tracks) &&
      context.out.hierarchy.blend_of(item.group) != BlendMode::normal) {
    context.diagnostics.warn(item.line,
                             "a blend mode was not applied; only pictures in SVG or JSON keep one");
  }
}

}  // namespace

void scale_pen(Item& item, const Affine& m, const Context& context) {
  Style& style = item.style;
  if (style.stroke && context.plan.options.strokes != StrokeMode::automatic && !context.plan.makes_tracks &&
      style.pen.width * (m.max_scale() - m.min_scale()) / 4 > context.accuracy.tolerance) {
    context.diagnostics.warn(
        item.line,
        "a stroke under an uneven scale got its mean width; use --strokes auto for its true shape");
  }
  style.pen.width *= std::sqrt(std::abs(m.determinant()));
}

void place_styles(Items& items, ShapeContext& context) {
  for (Item& item : items) {
    const Affine& m = item.curves->transform;
    Style& style = item.style;
    if (style.fill) context.definitions.place(*style.fill);
    if (style.stroke) context.definitions.place(*style.stroke);
    settle_page_effects(item, context);
    scale_pen(item, m, context);
    if (style.dashes == kNone) continue;
    const double scale = std::sqrt(std::abs(m.determinant()));
    DashPattern pattern = context.scene.palette.dashes[style.dashes];
    for (double& dash : pattern.lengths) dash *= scale;
    style.dashes =
        context.out.palette.add(make_dash_pattern(std::move(pattern.lengths), scale * pattern.offset));
  }
}

}  // namespace pathflat
