#pragma once

#include "pathflat/parse/css/values.h"
#include "pathflat/parse/svg/names.h"
#include "pathflat/scene/style.h"

namespace pathflat::svg {

/// The parsed value of any property. Which members count depends on the property.
struct Value {
  enum class Kind : std::uint8_t {
    none,
    given,
    current_color,
    context_fill,
    context_stroke,
    // The cascade resolves these.
    inherit,
    color_expression,  ///< A function of currentColor.
  };

  Kind kind = Kind::none;  ///< For paint that refers to a server, this is of the fallback.
  LengthUnit unit = LengthUnit::px;
  std::uint8_t choice = 0;  ///< Which of the property's keywords; 0 is the initial one.
  Color color{};
  std::uint32_t theme = kNone;  ///< Of a colour. See ThemeChains.
  double number = 0;
  std::string_view text{};  ///< What url() holds, or the whole value if it is parsed where it is used.

  [[nodiscard]] CssLength length() const { return {number, unit, text}; }
  [[nodiscard]] bool is_set() const { return kind != Kind::none; }
};

using Properties = std::array<Value, kPropertyCount>;

const Properties& initial_properties();

/// Nothing if the text is not valid for the property, which then keeps its earlier value.
std::optional<Value> parse_property(Key key, std::string_view text);

/// What url() holds at the start of the text, which loses that part.
std::optional<std::string_view> take_url(std::string_view& text);

enum class TransformBox : std::uint8_t { view_box, fill_box, stroke_box };
std::optional<TransformBox> box_named(std::string_view keyword);

enum class MaskMode : std::uint8_t { match_source, luminance, alpha };

}  // namespace pathflat::svg
