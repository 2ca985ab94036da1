#pragma once

#include "pathflat/parse/xaml/geometry/corners.h"
#include "pathflat/parse/xaml/paint/drawing.h"

namespace pathflat::xaml {

/// A Path, Line, Polyline, Polygon, Rectangle, Ellipse or Glyphs, whose geometry may depend on its room.
class ShapeElement {
 public:
  ShapeElement(Markup& markup, xml::Element element);

  /// The size that it asks for in a room, which may be infinite.
  [[nodiscard]] Vector measure(Vector room) const;
  /// Fits the geometry into a room, and returns the size that it takes. Call it once.
  Vector arrange(Vector room);

  [[nodiscard]] const PaintedGeometry& painted() const { return painted_; }

 private:
  [[nodiscard]] Vector scale_for(Vector room) const;
  /// From the geometry to its place in a room.
  [[nodiscard]] Affine fit_into(Vector room) const;
  void build_in(Vector room);
  void build_solid(const Box& box);
  [[nodiscard]] Corners read_radii() const;

  Markup* markup_;
  std::string_view type_;
  PaintedGeometry painted_;
  Stretch stretch_;
  bool is_built_from_room_;
  double inset_;  ///< The room that the stroke takes.
  Box bounds_;
};

}  // namespace pathflat::xaml
