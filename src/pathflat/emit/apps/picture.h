#pragma once

#include "pathflat/emit/escape.h"
#include "pathflat/emit/numbers.h"
#include "pathflat/emit/svg/group_walk.h"
#include "pathflat/scene/flat_scene.h"
#include "pathflat/scene/toolkit.h"

// What the writers of XAML and of vector drawables share.
namespace pathflat {

/// Writes XML with one element a line, indented.
class ElementWriter {
 public:
  ElementWriter(TextBuffer& out, std::size_t depth) : out_(out), depth_(depth) {}

  /// Attributes may follow, and then `enter` or `end`. The tag must outlive its element.
  ElementWriter& start(std::string_view tag) {
    new_line() << '<' << tag;
    tag_ = tag;
    return *this;
  }
  /// Text from the input must come as XmlText.
  template <class... Parts>
  ElementWriter& set(std::string_view name, const Parts&... parts) {
    ((out_ << ' ' << name << "=\"") << ... << parts) << '"';
    return *this;
  }
  void enter() {
    out_ << ">\n";
    open_.push_back(tag_);
  }
  void end() { out_ << "/>\n"; }
  /// Closes elements until so many are open.
  void leave_to(std::size_t count);
  void leave() { leave_to(open_.size() - 1); }
  /// The drawing's licence comments.
  void write_comments(const Metadata& metadata);

  [[nodiscard]] std::size_t open_count() const { return open_.size(); }
  TextBuffer& text() { return out_; }

 private:
  TextBuffer& new_line();

  TextBuffer& out_;
  std::size_t depth_;
  std::string_view tag_;
  std::vector<std::string_view> open_;
};

/// Keeps the elements of a scene's groups open around each shape in turn.
class GroupNesting {
 public:
  GroupNesting(const Hierarchy& hierarchy, ElementWriter& xml) : walk_(hierarchy), xml_(xml) {}

  /// Calls `enter` with each group that begins. That may open any number of elements.
  template <class Enter>
  void move_to(std::uint32_t group, const Enter& enter) {
    walk_.go_to(
        group,
        [&](const Group& /*left*/) {
          xml_.leave_to(around_.back());
          around_.pop_back();
        },
        [&](const Group& entered) {
          around_.push_back(xml_.open_count());
          enter(entered);
        });
  }

 private:
  GroupWalk walk_;
  ElementWriter& xml_;
  std::vector<std::size_t> around_;  ///< For each open group, how many elements are open around it.
};

/// As #AARRGGBB, or #RRGGBB if it is opaque.
struct Argb {
  Color color;
};
TextBuffer& operator<<(TextBuffer& out, Argb value);

/// A number that is no coordinate of a path, to all the digits of the floats that toolkits draw with.
constexpr Significant as_float(double value) { return {value, 8}; }

/// What a viewer shows of the page. It always has an area.
struct PictureFrame {
  Box box;
  Vector size;  ///< In pixels.

  explicit PictureFrame(const Page& page);
};

/// The outline of a box, as path data.
struct BoxData {
  Box box;
};
TextBuffer& operator<<(TextBuffer& out, const BoxData& data);

struct ShapeData {
  const FlatScene& scene;
  const FlatShape& shape;
  Affine map{};  ///< It must shrink nothing.
};
TextBuffer& operator<<(TextBuffer& out, const ShapeData& data);

struct ClipData {
  const FlatScene& scene;
  const FlatClip& clip;
};
TextBuffer& operator<<(TextBuffer& out, const ClipData& data);

/// A shape's style, without paint that cannot be seen. Bare geometry gets a hairline.
Style shown_style(const FlatScene& scene, const FlatShape& shape);

/// Calls `draw` with the style, or with its fill and its stroke in their order, if that or
/// `needs_own_element` of either paint asks for it.
template <class Test, class Draw>
void for_each_coat(const Style& style, const Test& needs_own_element, const Draw& draw) {
  if (!style.fill && !style.stroke) return;
  const bool is_stroke_first = style.order == PaintOrder::stroke_first;
  if (!style.fill || !style.stroke ||
      !(is_stroke_first || needs_own_element(*style.fill) || needs_own_element(*style.stroke))) {
    return draw(style);
  }
  draw(is_stroke_first ? style.stroke_only() : style.fill_only());
  draw(is_stroke_first ? style.fill_only() : style.stroke_only());
}

/// Throws Error if the scene holds what conversion for the toolkit would have made geometry of.
void require_converted_for(Toolkit toolkit, const FlatScene& scene);

}  // namespace pathflat
