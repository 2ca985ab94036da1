#pragma once

#include <functional>

#include "pathflat/parse/attribute_reader.h"
#include "pathflat/parse/xaml/paint/drawing.h"
#include "pathflat/scene/scene.h"

namespace pathflat::xaml {

/// Where something is being drawn.
struct Place {
  Affine transform{};  ///< To the page.
  std::uint32_t group = kNone;
  std::uint32_t attributes = kNone;  ///< The set that the elements around it give.

  [[nodiscard]] Place then(const Affine& inner) const { return {transform * inner, group, attributes}; }
  [[nodiscard]] Place in_group(std::uint32_t inner) const { return {transform, inner, attributes}; }
};

/// Puts painted geometry and drawings into a scene.
class Painter {
 public:
  /// Lays an element of the visual tree out by itself and draws it, for a VisualBrush. Returns its size.
  using VisualDrawer = Vector (*)(Markup&, xml::Element, Painter&, const Place&);
  using Content = std::function<void(const Place&)>;

  /// The scene's key names the shapes that have no name of their own.
  Painter(Markup& markup, Scene& scene, VisualDrawer draw_visual)
      : markup_(markup),
        scene_(scene),
        draw_visual_(draw_visual),
        key_(scene.hierarchy.add_name(scene.key)),
        attributes_(scene.hierarchy.attributes) {}

  [[nodiscard]] std::size_t shape_count() const { return scene_.shapes.size(); }
  /// Of all that has been drawn, with the empty figures that frame an icon.
  [[nodiscard]] Box bounds() const;

  /// A group with the element's opacity, and with its name unless it is a shape.
  Place enter(xml::Element element, const Place& place);
  /// The place with the element's attributes. `enter` does this too.
  Place with_attributes(xml::Element element, Place place);
  Place clipped(Region clip, const Place& place);
  Place clipped(const Box& clip, const Place& place);
  /// Draws the content under the element's OpacityMask, if it has one. The mask is laid over the given
  /// bounds, or else over those of the content.
  void draw_masked(xml::Element element, const std::optional<Box>& bounds, const Place& place,
                   const Content& content);

  void draw(const PaintedGeometry& painted, const Place& place);
  void draw(const DrawingNode& drawing, const Place& place);
  /// Settles what depends on the whole drawing.
  void finish();

 private:
  /// What a DrawingBrush or VisualBrush shows.
  struct BrushContent {
    Box bounds;
    Content draw;
  };

  [[nodiscard]] Name add_name(std::string_view name) {
    return content_depth_ > 0 ? Name{} : scene_.hierarchy.add_name(name);
  }
  void draw(const PaintedGeometry& painted, Style style, const Place& place);
  void add(const PaintedGeometry& painted, const Region& region, const Style& style, const Place& place);
  void add_edges(const PaintedGeometry& painted, const Path& path, const Style& style, const Place& place);

  // These are in painter_brushes.cpp.
  BrushPaint read_paint(const Value& brush, const PaintedArea& area);
  BrushContent read_content(xml::Element brush);
  /// Draws into a list of its own, for a pattern or a mask, and returns its index.
  std::uint32_t add_content(const Content& content);
  std::optional<Paint> read_pattern(xml::Element brush, const PaintedArea& area);
  void fill_with_content(const PaintedGeometry& painted, const Place& place);

  Markup& markup_;
  Scene& scene_;
  VisualDrawer draw_visual_;
  Name key_;
  AttributeReader attributes_;
  int content_depth_ = 0;
  std::vector<std::pair<Box, std::uint32_t>> frames_;  ///< The bounds of empty figures, and their groups.
  std::vector<std::size_t> spacers_;  ///< The shapes that --fill has painted, but that may only take room.
  bool has_own_paint_ = false;
  std::vector<std::uint32_t> fading_apart_;  ///< The groups whose opacity goes to each paint by itself.
};

}  // namespace pathflat::xaml
