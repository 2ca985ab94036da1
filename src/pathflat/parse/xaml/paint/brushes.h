#pragma once

#include "pathflat/parse/xaml/markup/markup.h"
#include "pathflat/scene/style.h"

namespace pathflat::xaml {

/// What a brush is laid over.
struct PaintedArea {
  Box bounds;
  Affine transform;  ///< To the page.
};

inline bool is_gradient(const Value& brush) {
  return brush.object && is_one_of(brush.object.name(), {"LinearGradientBrush", "RadialGradientBrush"});
}

/// A brush as paint.
struct BrushPaint {
  std::optional<Paint> paint{};
  std::optional<Paint> backdrop{};  ///< Goes below a gradient that does not cover the area.
};

/// One that cannot be read is grey, with a warning, so that its shape stays in sight.
std::optional<Color> read_color(Markup& markup, const Value& value);
/// A colour or a SolidColorBrush. Any other brush gives grey and a warning.
std::optional<Color> read_plain_brush(Markup& markup, const Value& brush);

/// A brush's RelativeTransform, then its Transform.
Affine read_brush_transform(Markup& markup, xml::Element brush, const Box& bounds);

float read_opacity(Markup& markup, xml::Element element);

struct Stroke {
  Value brush{};
  Pen pen{.width = 0};  ///< Of no width if there is no brush.
  DashPattern dashes{};
};

Stroke read_shape_stroke(Markup& markup, xml::Element shape);
Stroke read_pen(Markup& markup, const Value& pen);

}  // namespace pathflat::xaml
