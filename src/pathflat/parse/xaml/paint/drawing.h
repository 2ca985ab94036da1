#pragma once

#include "pathflat/parse/xaml/geometry/geometry.h"
#include "pathflat/parse/xaml/geometry/glyphs.h"
#include "pathflat/parse/xaml/paint/brushes.h"
#include "pathflat/scene/page.h"

namespace pathflat::xaml {

/// Geometry with what paints it.
struct PaintedGeometry {
  xml::Element element{};
  Geometry geometry{};
  Value fill{};
  Stroke stroke{};
  std::string text{};  ///< The string, if it is the outline of one.

  /// The lines of a single-line font are stroked with the fill, which must be set.
  void set_outlines(GlyphOutlines glyphs);
};

/// When empty figures count for bounds. WPF takes those of a fill; a page also takes those of a mere stroke.
enum class Frames { if_filled, always };

/// A tree of GeometryDrawing and DrawingGroup.
struct DrawingNode {
  xml::Element element{};
  std::optional<PaintedGeometry> painted{};
  std::vector<DrawingNode> children{};
  Affine transform{};
  std::optional<Region> clip{};  ///< Inside the transform.
  std::optional<Box> viewbox{};  ///< Takes the place of the content's bounds.

  Dialect dialect = Dialect::wpf;

  /// With pens and transparent fills, and cut by clips. Avalonia counts unpainted geometry too, ignores
  /// clips, and maps each group's box as a whole.
  [[nodiscard]] Box bounds(Frames frames = Frames::if_filled, const Affine& outer = {}) const;
};

/// A DrawingImage or DrawingBrush gives its drawing.
DrawingNode read_drawing(Markup& markup, xml::Element element);

/// Warns of the properties that change how an element looks but not its geometry.
void warn_of_effects(Markup& markup, xml::Element element);
void warn_of_image(Markup& markup, xml::Element element);

enum class Stretch { none, fill, uniform, uniform_to_fill };
Stretch read_stretch(Markup& markup, xml::Element element, Stretch otherwise);

/// The scale that fits content into a room. A side of the room that is infinite follows the other.
Vector stretch_scale(Stretch stretch, Vector content, Vector room);

}  // namespace pathflat::xaml
