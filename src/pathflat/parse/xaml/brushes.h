#pragma once

#include "pathflat/parse/xaml/markup.h"
#include "pathflat/scene/style.h"

namespace pathflat::xaml {

/// What a brush is laid over.
struct PaintedArea {
  Box bounds;
  Affine transform;  ///< To the page.
};

/// A colour or gradient brush. Any other gives a plain colour and a warning.
std::optional<Paint> read_paint(Markup& markup, const Value& brush, const PaintedArea& area,
                                Palette& palette);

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
