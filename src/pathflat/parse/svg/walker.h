#pragma once

#include "pathflat/parse/svg/shapes.h"
#include "pathflat/parse/svg/text_block.h"
#include "pathflat/scene/page.h"

namespace pathflat::svg {

/// Where an element is being drawn.
struct Place {
  Affine transform{};  ///< From the current user space to the root's.
  Vector viewport{};
  std::uint32_t group = kNone;

  /// The shape or use element whose paint context-fill and context-stroke take, and its place.
  const Node* context = nullptr;
  const Place* context_place = nullptr;
  Range context_contours{};

  /// The bounding box of the text that is painted, or of the use element that lends its paint, once measured.
  std::optional<Box>* paint_box = nullptr;
  bool is_whitened = false;          ///< By a filter that keeps only the alpha.
  bool is_filtered_out = false;      ///< By a filter whose result does not hold what is drawn.
  Range lent_id{};                   ///< The name that a shape takes from the use element that draws it.
  std::uint32_t attributes = kNone;  ///< The set that the elements around it give.
};

/// Walks what an SVG document draws: through groups, switches, viewports, use and, on request, markers.
class Walker {
 public:
  Walker(Source& source, ShapeStore& shapes, ExpansionGuard& guard)
      : source_(source), shapes_(shapes), guard_(guard) {}
  Walker(const Walker&) = delete;
  Walker& operator=(const Walker&) = delete;
  virtual ~Walker() = default;

  [[nodiscard]] Source& source() const { return source_; }
  [[nodiscard]] ShapeStore& shapes() const { return shapes_; }
  [[nodiscard]] ExpansionGuard& guard() const { return guard_; }

  /// The root may be a symbol. `outer` is the place of the page's view box.
  void walk_root(const Node& root, const Page& page, const Place& outer = {});

  /// The bounding box of an element's geometry, in its own user space. That of an svg or symbol is its
  /// content's.
  Box bounding_box(const Node& node, Vector viewport, TransformBox kind = TransformBox::fill_box);
  /// What a clip path, mask or transform refers to: the same, but the page for the root.
  Box reference_box(const Node& node, Vector viewport, TransformBox kind = TransformBox::fill_box);
  /// The element's transform, with its origin and, for use, its x and y.
  Affine own_transform(const Node& node, Vector viewport);
  /// Whether display and the conditional attributes let the element be drawn.
  static bool is_enabled(const Node& node);

 protected:
  /// Called for each element that is drawn, in its own user space. Returns the place for its content.
  virtual Place on_element(const Node& /*node*/, const Place& place) { return place; }
  /// Whether to go on into the content of an element other than a viewport.
  virtual bool enters(const Node& /*node*/, const Place& /*place*/) { return true; }
  /// Called where a viewport hides what is outside it.
  virtual Place on_viewport_clip(const Box& /*viewport*/, const Place& place) { return place; }
  virtual void on_shape(const Node& shape, Range contours, const Place& place) = 0;
  virtual void on_text(const Node& /*element*/, const TextBlock& /*block*/, const Place& /*place*/) {}
  /// Called for images, unknown elements, and text that has no reader.
  virtual void on_other(const Node& /*node*/, const Place& /*place*/) {}

  void walk_children(const Node& parent, const Place& place);
  void walk_markers(const Node& shape, Range contours, const Place& place);

 private:
  bool is_choice(xml::Element element);
  void walk(xml::Element element, const Node& parent, const Place& outer);
  void walk_content(const Node& node, const Place& place);
  void walk_use(const Node& use, const Place& place);
  void walk_viewport(const Node& node, const Node& parent, const Place& place);
  void walk_marker(const Node& marker, const Affine& at_vertex, const Place& place);

  Source& source_;
  ShapeStore& shapes_;
  ExpansionGuard& guard_;
};

}  // namespace pathflat::svg
