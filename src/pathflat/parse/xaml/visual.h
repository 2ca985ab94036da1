#pragma once

#include <memory>

#include "pathflat/parse/xaml/frame.h"
#include "pathflat/parse/xaml/painter.h"
#include "pathflat/parse/xaml/shapes.h"

namespace pathflat::xaml {

/// An element of the visual tree. As in XAML, it is measured first, and then arranged in a slot.
class Visual {
 public:
  enum class Kind {
    shape,
    image,
    canvas,
    viewbox,
    cell,   ///< Its children lie on top of each other.
    table,  ///< Any other panel, approximated as rows and columns that fit their content.
  };

  /// Nothing for an element that takes no room and draws nothing.
  static std::unique_ptr<Visual> read(Markup& markup, xml::Element element);
  Visual(Markup& markup, xml::Element element);

  /// Returns the size that it asks for. The room may be infinite.
  Vector measure(Vector room);
  void draw(Painter& painter, const Box& slot, const Place& outer);
  /// Draws it as a whole page, in the size that it asks for, which is returned.
  Vector draw_as_root(Painter& painter);

 private:
  /// The sizes of a table's columns or rows.
  using Tracks = std::map<int, double>;

  void read_image();
  [[nodiscard]] std::vector<xml::Element> content() const;
  void read_children();
  void place_in_table(Visual& child, int ordinal) const;
  [[nodiscard]] Insets insets() const;
  [[nodiscard]] Vector content_scale(Vector content, Vector room) const;
  [[nodiscard]] Vector natural_size() const;
  [[nodiscard]] std::pair<Tracks, Tracks> tracks() const;
  Vector measure_content(Vector room);
  void draw_background(Painter& painter, Vector size, const Place& place);
  void draw_content(Painter& painter, Vector size, const Place& place);
  void draw_canvas(Painter& painter, Vector size, const Place& place);
  void draw_table(Painter& painter, const Box& area, const Place& place);

  Markup& markup_;
  xml::Element element_;
  Kind kind_;
  Frame frame_;
  std::unique_ptr<ShapeElement> shape_;
  std::unique_ptr<DrawingNode> image_;
  std::vector<std::unique_ptr<Visual>> children_;
  Vector desired_;
  int column_ = 0;
  int row_ = 0;
};

}  // namespace pathflat::xaml
