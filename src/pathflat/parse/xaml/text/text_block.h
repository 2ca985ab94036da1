#pragma once

#include "pathflat/parse/xaml/paint/drawing.h"
#include "pathflat/parse/xaml/text/inlines.h"
#include "pathflat/text/lines.h"

namespace pathflat::xaml {

/// The text of a TextBlock or a MAUI Label, whose lines depend on the room that it gets.
class TextBlock {
 public:
  static bool is_one(const Markup& markup, xml::Element element) {
    return is_one_of(element.name(), {"TextBlock", "SelectableTextBlock"}) ||
           (markup.is_maui() && element.name() == "Label");
  }

  TextBlock(Markup& markup, xml::Element element);
  TextBlock(const TextBlock&) = delete;
  TextBlock& operator=(const TextBlock&) = delete;

  /// The size that it asks for in a room, which may be infinite.
  [[nodiscard]] Vector measure(Vector room) const;
  /// An outline for each run, set in a box.
  [[nodiscard]] std::vector<PaintedGeometry> parts(const Box& box) const;

 private:
  void read_line_height();
  [[nodiscard]] text::Lines set_in(double width) const;

  Markup& markup_;
  xml::Element element_;
  int line_;
  std::vector<Inline> inlines_;
  std::vector<InlineStyle> styles_;  ///< The text's spans point into them.
  text::Text text_;
  text::Shaped shaped_;
  text::LineOptions options_;
};

}  // namespace pathflat::xaml
