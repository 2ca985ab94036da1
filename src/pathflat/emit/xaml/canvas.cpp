#include "pathflat/emit/keywords.h"
#include "pathflat/emit/xaml/images.h"
#include "pathflat/emit/xaml/paint.h"
#include "pathflat/scene/ramps.h"

namespace pathflat {
namespace {

/// WinUI's radial brush is drawn by the compositor, and is upright. So its path is turned with it.
Affine turn_of_brush(const std::optional<Paint>& paint, const Palette& palette) {
  if (!paint || paint->gradient == kNone) return {};
  const Gradient& gradient = palette.gradients[paint->gradient];
  if (gradient.kind != Gradient::Kind::radial) return {};
  const RadialRamp ramp = radial_ramp(gradient, palette);
  return ramp.degrees == 0 ? Affine{} : Affine::rotate_degrees(ramp.degrees).about(ramp.center);
}

void write_render_transform(std::string_view property_element, const Affine& m, ElementWriter& xml) {
  if (m == Affine{}) return;
  xml.start(property_element).enter();
  xml.start("MatrixTransform").set("Matrix", XamlMatrix{m}).end();
  xml.leave();
}

void enter_page_canvas(const Page& page, ElementWriter& xml) {
  const PictureFrame frame(page);
  const Affine m = stretch_of(frame) * Affine::translate(Point{} - frame.box.min);
  const Vector size = m * frame.box.size();
  xml.start("Canvas").set("Width", as_float(size.x)).set("Height", as_float(size.y));
  if (page.background && page.background->alpha > 0) xml.set("Background", Argb{*page.background});
  xml.enter();
  xml.start("Canvas.Clip").enter();
  xml.start("RectangleGeometry").set("Rect", "0,0,", as_float(size.x), ',', as_float(size.y)).end();
  xml.leave();
  if (m == Affine{}) return;
  xml.start("Canvas").enter();
  write_render_transform("Canvas.RenderTransform", m, xml);
}

void write_path_element(const FlatScene& scene, const FlatShape& shape, const Style& style,
                        ElementWriter& xml) {
  XamlPaint paint(scene.palette, Toolkit::winui, xml);
  const Paint& first = style.fill ? *style.fill : *style.stroke;
  const Affine turn = turn_of_brush(first, scene.palette);
  xml.start("Path");
  if (style.fill) paint.set_brush("Fill", *style.fill);
  if (style.stroke) paint.set_stroke(style);
  const float opacity =
      scene.hierarchy.opacity_of(shape.group) * (is_app_colored(first) ? first.color.alpha : 1);
  if (opacity != 1) xml.set("Opacity", Significant{opacity, kOpacityDigits});
  xml.set("Data", style.fill ? xaml_fill_rule(style.fill_rule) : "",
          ShapeData{scene, shape, turn == Affine{} ? turn : turn.inverse().value_or(Affine{})});
  if (first.gradient == kNone && style.stroke.value_or(first).gradient == kNone) return xml.end();
  xml.enter();
  if (style.fill) paint.write_gradient("Path.Fill", *style.fill);
  if (style.stroke) paint.write_gradient("Path.Stroke", *style.stroke);
  write_render_transform("Path.RenderTransform", turn, xml);
  xml.leave();
}

}  // namespace

void write_xaml_canvas(const FlatScene& scene, ElementWriter& xml) {
  enter_page_canvas(scene.page, xml);
  const auto needs_own_element = [&](const Paint& paint) {
    return (is_app_colored(paint) && paint.color.alpha != 1) ||
           turn_of_brush(paint, scene.palette) != Affine{};
  };
  for (const FlatShape& shape : scene.shapes) {
    for_each_coat(shown_style(scene, shape), needs_own_element,
                  [&](const Style& coat) { write_path_element(scene, shape, coat, xml); });
  }
}

}  // namespace pathflat
