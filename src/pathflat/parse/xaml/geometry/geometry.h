#pragma once

#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/areas/region.h"
#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

struct Geometry {
  Region whole{.rule = FillRule::evenodd};
  /// Set where IsFilled or IsStroked makes that part less than the whole's path.
  std::optional<Path> filled{};
  std::optional<Path> stroked{};

  [[nodiscard]] Geometry transformed(const Affine& m) const;
  /// With the pen, and with figures that are only a move.
  [[nodiscard]] Box bounds(const Pen& pen = {.width = 0}, const Affine& m = {}) const;
  /// What a fill, a clip or a boolean operation takes.
  [[nodiscard]] Region area() const;
  /// Whether that fills its bounds.
  [[nodiscard]] bool is_upright_rectangle() const;
};

/// From the path mini-language or any geometry object. Empty for no value.
Geometry read_geometry(Markup& markup, const Value& value);

/// The Points of a Polyline, Polygon or PolylineGeometry, under its FillRule.
Geometry read_polyline(Markup& markup, xml::Element element, Closure closure);

}  // namespace pathflat::xaml
