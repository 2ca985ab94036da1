#pragma once

#include "pathflat/parse/xaml/drawing.h"
#include "pathflat/scene/scene.h"

namespace pathflat::xaml {

/// Where something is being drawn.
struct Place {
  Affine transform{};  ///< To the page.
  std::uint32_t group = kNone;

  [[nodiscard]] Place then(const Affine& inner) const { return {transform * inner, group}; }
};

/// Puts figures and drawings into a scene.
class Painter {
 public:
  /// `key` names the shapes that have no name of their own.
  Painter(Markup& markup, Scene& scene)
      : markup_(markup), scene_(scene), key_(scene.hierarchy.add_name(scene.key)) {}

  [[nodiscard]] std::size_t shape_count() const { return scene_.shapes.size(); }

  /// A group with the element's opacity, and with its name unless it is a shape.
  Place enter(xml::Element element, const Place& place);
  Place clipped(Region clip, const Place& place);
  Place clipped(const Box& clip, const Place& place);

  void draw(const Figure& figure, const Place& place);
  void draw(const DrawingNode& drawing, const Place& place);

 private:
  void add(const Figure& figure, const Region& region, const Style& style, const Place& place);
  void add_edges(const Figure& figure, const Path& path, const Style& style, const Place& place);
  void fill_with_drawing(const Figure& figure, const Place& place);

  Markup& markup_;
  Scene& scene_;
  Name key_;
};

/// The part of a DrawingBrush's drawing that the brush shows.
Box read_brush_viewbox(Markup& markup, xml::Element brush, const Box& content);

}  // namespace pathflat::xaml
