#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

constexpr Vector kUnbounded{kInfinity, kInfinity};

/// On either axis, by more than rounding.
bool outgrows(Vector size, Vector room);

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

/// Where an element lands in its slot, and what of it is seen.
struct Placement {
  Affine outer;                    ///< To the coordinates of the slot's owner.
  std::optional<Box> slot_clip{};  ///< Between the two maps, so it moves with the RenderTransform.
  Affine inner{};                  ///< From the element's coordinates.
  std::optional<Box> own_clip{};
  Vector size{};
};

/// The rules of size, margin and alignment that every element follows, whatever its content.
class Sizing {
 public:
  Sizing(Markup& markup, xml::Element element);

  /// The room for the content, of that offered to the element.
  [[nodiscard]] Vector content_room(Vector room) const;
  /// Notes what the content asked for, and returns what the element asks for.
  Vector set_content_size(Vector content, Vector room);
  /// The room in which the content is arranged, in a slot.
  [[nodiscard]] Vector arranged_room(Vector slot) const;
  /// For content that has taken the rendered size.
  [[nodiscard]] Placement place(Vector rendered, const Box& slot) const;

  [[nodiscard]] bool has_width() const { return x_.least == x_.most && x_.most > 0; }
  [[nodiscard]] bool has_height() const { return y_.least == y_.most && y_.most > 0; }
  [[nodiscard]] bool has_negative_size() const { return x_.is_negative || y_.is_negative; }
  /// The root of a page ignores what would place it in a parent, and its size is the page, which never cuts.
  void make_root() {
    margin_ = {};
    is_root_ = true;
  }

 private:
  struct Extent {
    double least = 0;
    double most = 0;
    std::optional<double> alignment;  ///< 0, 0.5 or 1; nothing to stretch.
    bool is_negative = false;         ///< The Width or Height, which then counts as 0.
    double wanted = 0;
  };

  static Extent read_extent(Markup& markup, xml::Element element, const std::string& size,
                            const std::string& direction);
  /// The part of a size that Width, Height and their maxima allow.
  [[nodiscard]] Vector allowed(Vector size) const;
  [[nodiscard]] Affine render_transform(Vector size) const;
  [[nodiscard]] bool clips_to_bounds() const;

  Markup* markup_;
  xml::Element element_;
  Extent x_;
  Extent y_;
  Insets margin_;
  Affine layout_transform_;
  bool is_root_ = false;
};

}  // namespace pathflat::xaml
