#pragma once

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/svg/attribute.h"
#include "pathflat/scene/themes.h"

namespace pathflat {

/// Writes the colours of one element. Many programs know no var(), so it goes into `style`, and the attribute
/// has the colour that is seen without a page.
class ColorAttributes {
 public:
  ColorAttributes(const Themes& themes, TextBuffer& out) : themes_(themes), out_(out) {}

  void write(std::string_view name, std::string_view opacity_name, Color color, std::uint32_t theme) {
    const std::string_view css = themes_.css(theme);
    if (theme == Themes::kCurrentColor) {
      write_attribute(out_, name, css);
    } else if (theme != Themes::kUnset || name != "fill") {
      write_attribute(out_, name, color);
      if (!css.empty()) style_.append(style_.empty() ? "" : ";").append(name).append(":").append(css);
    }
    const float opacity = themes_.opacity(theme, color);
    if (opacity != 1) write_attribute(out_, opacity_name, Significant{opacity, kOpacityDigits});
  }
  void finish() {
    if (!style_.empty()) write_attribute(out_, "style", XmlText{style_});
  }

 private:
  const Themes& themes_;
  TextBuffer& out_;
  std::string style_;
};

}  // namespace pathflat
