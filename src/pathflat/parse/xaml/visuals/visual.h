#pragma once

#include <memory>

#include "pathflat/parse/xaml/layout/panel.h"
#include "pathflat/parse/xaml/paint/painter.h"
#include "pathflat/parse/xaml/text/text_block.h"
#include "pathflat/parse/xaml/visuals/shapes.h"

namespace pathflat::xaml {

/// An element of the visual tree. As in XAML, it is measured first, and then arranged in a slot.
class Visual final : public PanelChild {
 public:
  enum class Kind { shape, text, image, canvas, viewbox, panel };

  /// Nothing for an element that takes no room and draws nothing.
  static std::unique_ptr<Visual> read(Markup& markup, xml::Element element);
  Visual(Markup& markup, xml::Element element);

  [[nodiscard]] xml::Element element() const override { return element_; }
  Vector measure(Vector room) override;
  [[nodiscard]] Vector desired() const override { return desired_; }
  [[nodiscard]] const Sizing& sizing() const { return sizing_; }

  void draw(Painter& painter, const Box& slot, const Place& outer);
  /// Draws it by itself, in the size that it asks for, which is returned.
  Vector draw_as_root(Painter& painter, const Place& place);

 private:
  void read_template();
  void read_image();
  [[nodiscard]] bool is_templated() const { return template_use_ && template_use_->source != element_; }
  /// In MAUI they stay beside a template. In the others it is for the template to show them.
  [[nodiscard]] bool has_own_background_and_edges() const { return !is_templated() || markup_.is_maui(); }
  /// In document order.
  [[nodiscard]] std::vector<xml::Element> content() const;
  void read_children();
  [[nodiscard]] Vector content_scale(Vector content, Vector room) const;
  [[nodiscard]] Vector natural_size() const;
  Vector measure_content(Vector room);
  /// Returns the size that the content takes.
  Vector arrange_content(Vector room);
  /// The places in a list of children, from back to front.
  [[nodiscard]] std::vector<std::size_t> drawing_order(std::span<const xml::Element> children) const;
  void draw_content(Painter& painter, Vector size, const Place& place);
  void draw_image(Painter& painter, Vector size, const Place& place);
  void draw_canvas(Painter& painter, Vector size, const Place& place);
  void draw_panel(Painter& painter, Vector size, const Place& place);
  void warn_of_unread_shapes() const;

  Markup& markup_;
  xml::Element element_;
  Kind kind_;
  Sizing sizing_;
  std::optional<TemplateUse> template_use_;
  const TemplateUse* scope_;      ///< Its own template's use, or else that of the template it is written in.
  bool is_bare_control_ = false;  ///< It has no content, and its look is in its code or the system's theme.
  Insets edges_{};
  std::unique_ptr<ShapeElement> shape_;
  std::unique_ptr<TextBlock> text_;
  std::unique_ptr<DrawingNode> image_;
  std::vector<std::unique_ptr<Visual>> children_;
  std::unique_ptr<Panel> panel_;
  std::optional<Vector> measured_room_;
  Vector desired_;
  Vector scale_;  ///< Of an image's or a Viewbox's content.
};

/// A Painter::VisualDrawer.
Vector draw_brush_visual(Markup& markup, xml::Element brush, Painter& painter, const Place& place);

}  // namespace pathflat::xaml
