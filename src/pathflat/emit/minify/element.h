#pragma once

#include <array>
#include <string>
#include <vector>

#include "pathflat/emit/text_buffer.h"

namespace pathflat {

/// The attributes of paint, which an element inherits.
struct InheritedPaint {
  enum Slot : std::uint8_t {
    fill,
    fill_opacity,
    fill_rule,
    stroke,
    stroke_opacity,
    stroke_width,
    linecap,
    linejoin,
    miterlimit,
    dasharray,
    dashoffset,
    paint_order,
    rendering,
    count,
  };
  /// The fill of the page around the drawing. No attribute can bring it back.
  static constexpr std::string_view kPagesFill = "?";

  /// Empty where the value makes no difference.
  std::array<std::string_view, count> values{};

  friend bool operator==(const InheritedPaint&, const InheritedPaint&) = default;
};

/// An element of minified SVG, before it is settled which of its ancestors carries its paint.
struct SmallElement {
  std::string_view tag;
  std::string attributes{};  ///< Its own, each after a space.
  std::string markup{};      ///< Children that are written already.
  std::vector<SmallElement> children{};
  InheritedPaint paint{};
};

/// Writing the children of the root: first `lift` adds to its tag what they share, and then `write` has each
/// attribute on the outermost element where that saves bytes.
class PaintLifter {
 public:
  explicit PaintLifter(std::vector<SmallElement> elements);

  void lift(TextBuffer& out);
  void write(TextBuffer& out) const;

 private:
  std::vector<SmallElement> elements_;
  InheritedPaint at_root_;
};

}  // namespace pathflat
