#include "pathflat/emit/xaml/paint.h"

#include <numeric>

#include "pathflat/emit/keywords.h"
#include "pathflat/scene/ramps.h"

namespace pathflat {
namespace {

constexpr double kXamlMiterLimit = 10;

constexpr std::string_view xaml_word(LineCap cap) {
  return cap == LineCap::butt ? "Flat" : cap == LineCap::round ? "Round" : "Square";
}
constexpr std::string_view xaml_word(LineJoin join) {
  return join == LineJoin::miter ? "Miter" : join == LineJoin::round ? "Round" : "Bevel";
}

}  // namespace

TextBuffer& operator<<(TextBuffer& out, const XamlMatrix& matrix) {
  const Affine& m = matrix.m;
  std::string_view before;
  for (const double value : {m.a, m.b, m.c, m.d, m.e, m.f}) {
    out << std::exchange(before, ",") << Significant{value, kPageDigits};
  }
  return out;
}

void XamlPaint::set_brush(std::string_view property, const Paint& paint) {
  if (paint.gradient != kNone) return;
  if (!is_app_colored(paint)) {
    xml_.set(property, Argb{paint.color});
  } else if (toolkit_ == Toolkit::winui) {
    xml_.set(property, "{TemplateBinding Foreground}");
  } else {
    xml_.set(property, "{DynamicResource ", kCurrentColorKey, '}');
  }
}

void XamlPaint::write_gradient(std::string_view property_element, const Paint& paint) {
  if (paint.gradient == kNone) return;
  const Gradient& gradient = palette_.gradients[paint.gradient];
  xml_.start(property_element).enter();
  if (gradient.kind == Gradient::Kind::linear) {
    const LinearRamp ramp = linear_ramp(gradient);
    xml_.start("LinearGradientBrush");
    set_point("StartPoint", ramp.start);
    set_point("EndPoint", ramp.end);
    write_stops(gradient, gradient.stops.of(palette_.stops), paint);
  } else {
    const RadialRamp ramp = radial_ramp(gradient, palette_);
    xml_.start("RadialGradientBrush");
    set_point("Center", ramp.center);
    set_point("GradientOrigin", ramp.focus);
    xml_.set("RadiusX", as_float(ramp.radii.x)).set("RadiusY", as_float(ramp.radii.y));
    if (ramp.degrees != 0 && toolkit_ != Toolkit::winui) {
      if (toolkit_ == Toolkit::avalonia) set_point("TransformOrigin", {});
      xml_.set("Transform", toolkit_ == Toolkit::avalonia ? "matrix(" : "",
               XamlMatrix{Affine::rotate_degrees(ramp.degrees).about(ramp.center)},
               toolkit_ == Toolkit::avalonia ? ")" : "");
    }
    write_stops(gradient, ramp.stops, paint);
  }
  xml_.leave();
}

void XamlPaint::write_stops(const Gradient& gradient, std::span<const GradientStop> stops,
                            const Paint& paint) {
  if (toolkit_ != Toolkit::avalonia) xml_.set("MappingMode", "Absolute");
  if (gradient.spread != Gradient::Spread::pad) {
    xml_.set("SpreadMethod", gradient.spread == Gradient::Spread::repeat ? "Repeat" : "Reflect");
  }
  if (paint.color.alpha != 1) xml_.set("Opacity", Significant{paint.color.alpha, kOpacityDigits});
  xml_.enter();
  for (const GradientStop& stop : stops) {
    xml_.start("GradientStop").set("Offset", Significant{stop.offset}).set("Color", Argb{stop.color}).end();
  }
  xml_.leave();
}

void XamlPaint::write_pen(const Style& style) {
  const Pen& pen = style.pen;
  const bool has_dashes = style.dashes != kNone;
  xml_.start("Pen");
  set_brush("Brush", *style.stroke);
  xml_.set("Thickness", Significant{pen.width});
  if (toolkit_ == Toolkit::avalonia) {
    if (pen.cap != LineCap::butt) xml_.set("LineCap", xaml_word(pen.cap));
  } else {
    if (pen.cap != LineCap::butt) {
      xml_.set("StartLineCap", xaml_word(pen.cap)).set("EndLineCap", xaml_word(pen.cap));
    }
    if (has_dashes) xml_.set("DashCap", xaml_word(pen.cap));
  }
  // Avalonia's pens bevel by default.
  if (pen.join != LineJoin::miter || toolkit_ == Toolkit::avalonia) xml_.set("LineJoin", xaml_word(pen.join));
  if (pen.join == LineJoin::miter && pen.miter_limit != kXamlMiterLimit) {
    xml_.set("MiterLimit", Significant{pen.miter_limit});
  }
  if (!has_dashes && style.stroke->gradient == kNone) return xml_.end();
  xml_.enter();
  write_gradient("Pen.Brush", *style.stroke);
  if (has_dashes) {
    xml_.start("Pen.DashStyle").enter();
    xml_.start("DashStyle");
    set_dashes("Dashes", "Offset", style);
    xml_.end();
    xml_.leave();
  }
  xml_.leave();
}

void XamlPaint::set_stroke(const Style& style) {
  const Pen& pen = style.pen;
  set_brush("Stroke", *style.stroke);
  xml_.set("StrokeThickness", Significant{pen.width});
  if (pen.cap != LineCap::butt) {
    xml_.set("StrokeStartLineCap", xaml_word(pen.cap)).set("StrokeEndLineCap", xaml_word(pen.cap));
    if (style.dashes != kNone) xml_.set("StrokeDashCap", xaml_word(pen.cap));
  }
  if (pen.join != LineJoin::miter) {
    xml_.set("StrokeLineJoin", xaml_word(pen.join));
  } else if (pen.miter_limit != kXamlMiterLimit) {
    xml_.set("StrokeMiterLimit", Significant{pen.miter_limit});
  }
  if (style.dashes != kNone) set_dashes("StrokeDashArray", "StrokeDashOffset", style);
}

void XamlPaint::set_point(std::string_view name, Point p) {
  xml_.set(name, as_float(p.x), ',', as_float(p.y));
}

/// XAML measures them in widths of the pen.
void XamlPaint::set_dashes(std::string_view name, std::string_view offset_name, const Style& style) {
  const DashPattern& pattern = palette_.dashes[style.dashes];
  TextBuffer list;
  std::string_view before;
  for (const double dash : pattern.lengths) {
    list << std::exchange(before, ",") << as_float(dash / style.pen.width);
  }
  xml_.set(name, list.view());
  const double offset =
      wrap(pattern.offset, std::accumulate(pattern.lengths.begin(), pattern.lengths.end(), 0.0));
  if (offset != 0) xml_.set(offset_name, as_float(offset / style.pen.width));
}

}  // namespace pathflat
