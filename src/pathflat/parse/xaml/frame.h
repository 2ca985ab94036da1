#pragma once

#include "pathflat/parse/xaml/markup.h"

namespace pathflat::xaml {

/// A Margin, Padding or BorderThickness.
struct Insets {
  Vector before;  ///< Left and top.
  Vector after;

  static Insets read(Markup& markup, xml::Element element, std::string_view property);

  [[nodiscard]] Vector total() const { return before + after; }
  [[nodiscard]] Vector shrink(Vector size) const {
    return {std::max(size.x - total().x, 0.0), std::max(size.y - total().y, 0.0)};
  }
  [[nodiscard]] Box shrink(const Box& box) const { return Box::at(box.min + before, shrink(box.size())); }
};

/// The rules of size, margin and alignment that every element follows, whatever its content.
class Frame {
 public:
  Frame(Markup& markup, xml::Element element);

  /// The room for the content, of that offered to the element.
  [[nodiscard]] Vector content_room(Vector room) const;
  /// Notes what the content asked for, and returns what the element asks for.
  Vector set_content_size(Vector content, Vector room);
  /// The room in which the content is arranged, in a slot.
  [[nodiscard]] Vector arranged_room(Vector slot) const;
  /// The part of the rendered size that Width, Height and their maxima allow.
  [[nodiscard]] Vector allowed(Vector rendered) const;
  /// From the element's coordinates to those of the slot's owner.
  [[nodiscard]] Affine placement(Vector rendered, const Box& slot) const;

  /// The root of a page ignores what would place it in a parent.
  void drop_margin() { margin_ = {}; }

 private:
  struct Extent {
    double least = 0;
    double most = 0;
    std::optional<double> alignment;  ///< 0, 0.5 or 1; nothing to stretch.
    double wanted = 0;
  };

  static Extent read_extent(Markup& markup, xml::Element element, const std::string& size,
                            std::string_view alignment);

  Markup* markup_;
  xml::Element element_;
  Extent x_;
  Extent y_;
  Insets margin_;
  Affine layout_transform_;
};

}  // namespace pathflat::xaml
