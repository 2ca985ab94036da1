#pragma once

#include "pathflat/emit/apps/picture.h"

namespace pathflat {

/// Spells the brushes and pens of one scene, in one dialect.
class XamlPaint {
 public:
  XamlPaint(const Palette& palette, Toolkit toolkit, ElementWriter& xml)
      : palette_(palette), toolkit_(toolkit), xml_(xml) {}

  /// Sets the attribute, unless the paint is a gradient. The app's colour comes without its alpha.
  void set_brush(std::string_view property, const Paint& paint);
  /// Writes the property element, if the paint is a gradient. In WinUI, that is without its turn.
  void write_gradient(std::string_view property_element, const Paint& paint);

  /// The Pen element of a drawing.
  void write_pen(const Style& style);
  /// The attributes of a shape's stroke.
  void set_stroke(const Style& style);

 private:
  void set_point(std::string_view name, Point p);
  void set_dashes(std::string_view name, std::string_view offset_name, const Style& style);
  void write_stops(const Gradient& gradient, std::span<const GradientStop> stops, const Paint& paint);

  const Palette& palette_;
  Toolkit toolkit_;
  ElementWriter& xml_;
};

/// Six numbers, as a transform's attribute takes them.
struct XamlMatrix {
  Affine m;
};
TextBuffer& operator<<(TextBuffer& out, const XamlMatrix& matrix);

/// What path data begins with.
constexpr std::string_view xaml_fill_rule(FillRule rule) { return rule == FillRule::nonzero ? "F1 " : "F0 "; }

}  // namespace pathflat
