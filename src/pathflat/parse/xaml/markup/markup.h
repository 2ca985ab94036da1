#pragma once

#include "pathflat/base/text.h"
#include "pathflat/parse/xaml/markup/extension.h"
#include "pathflat/parse/xaml/markup/scopes.h"
#include "pathflat/parse/xaml/project/fonts.h"
#include "pathflat/parse/xaml/project/resources.h"
#include "pathflat/scene/style.h"

namespace pathflat::xaml {

/// The value of a property: text, an object, a colour that stands in for paint, or nothing.
struct Value {
  std::optional<std::string_view> text{};
  xml::Element object{};
  xml::Element owner{};     ///< Where it was asked for, for messages.
  bool is_unknown = false;  ///< It is set, but to a binding or a missing resource.
  bool is_null = false;     ///< It is set to nothing on purpose.
  std::optional<Color> color{};
  bool is_stand_in = false;  ///< Nothing is set, and the colour is that of --fill.

  explicit operator bool() const { return text || object || color; }
  /// An element may hold nothing but text, and still be more than a string.
  [[nodiscard]] bool is_visual() const { return object && (!text || object.name() != "String"); }
  /// Whether it is this keyword, in any letter case.
  [[nodiscard]] bool is(std::string_view keyword) const {
    return text && equals_ignoring_case(trim(*text), keyword);
  }
};

/// XAML's object model: properties by attribute, property element or style, with resources looked up.
class Markup {
 public:
  Markup(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics);

  [[nodiscard]] Dialect dialect() const { return resources_.input().dialect(); }
  [[nodiscard]] bool is_avalonia() const { return dialect() == Dialect::avalonia; }
  /// Xamarin.Forms counts too, since MAUI has kept its names.
  [[nodiscard]] bool is_maui() const { return dialect() == Dialect::maui || dialect() == Dialect::xamarin; }
  [[nodiscard]] const ReadOptions& options() const { return options_; }
  [[nodiscard]] Resources& resources() { return resources_; }
  [[nodiscard]] Fonts& fonts() { return fonts_; }
  [[nodiscard]] Scopes& scopes() { return scopes_; }
  [[nodiscard]] ExpansionGuard& guard() { return guard_; }
  /// Whether there is a shape, geometry or drawing in the element or below it.
  [[nodiscard]] bool holds_geometry(xml::Element element) const {
    return resources_.file_of(element).holds_geometry(element);
  }
  [[nodiscard]] std::span<const xml::Element> property_elements(xml::Element element) const;

  void warn(xml::Element element, std::string_view message) { resources_.warn(element, message); }
  void note(xml::Element element, std::string_view message) { resources_.note(element, message); }
  void warn_invalid(const Value& value, std::string_view property);
  /// Whether the element can be entered without closing a cycle of resources. Warns if not.
  bool can_enter(xml::Element element);

  /// An attached property has its owner in the name, as in "Canvas.Left". A style answers with its setters.
  Value get(xml::Element element, std::string_view property);
  /// Also finds a property that the program's own type attaches, as in my:Icon.Size="16".
  Value get_attached(xml::Element element, std::string_view property);
  /// The nearest value, from the element outwards.
  Value get_inherited(xml::Element element, std::string_view property);
  /// A brush or a colour. One that cannot be known is grey, so that its shape stays in sight.
  Value get_paint(xml::Element element, std::string_view property);
  /// The paint of an area. That of --fill stands in for one that cannot be known, or if there is no stroke
  /// either.
  Value get_fill(xml::Element element, std::string_view property, const Value& stroke);
  /// The paint of text or an icon: its own, an inherited one, that of --fill, or black.
  Value get_foreground(xml::Element element);
  /// The colour of --fill, or nothing.
  [[nodiscard]] Value default_fill() const { return {.color = fill_}; }
  /// That colour or else black, as XAML would spell it.
  [[nodiscard]] std::string_view default_foreground() const { return foreground_; }
  /// Whether a style sets the property to more than a binding. For a shape's style, its bases count too.
  bool sets(xml::Element style, std::string_view property);
  /// The object as a value: a resource is looked up, and an element that only wraps text gives the text.
  Value value_of(xml::Element object);
  /// The text directly inside an element.
  Value text_of(xml::Element element);
  /// The objects in a collection property, and those directly inside the element.
  std::vector<xml::Element> items(xml::Element element, std::string_view property);
  /// Only those in the property.
  std::vector<xml::Element> members(xml::Element element, std::string_view property) {
    return with_members({}, element, property);
  }

  // These warn of a value that they cannot read, and give nothing.
  std::optional<std::vector<double>> numbers(xml::Element element, std::string_view property);
  std::optional<double> number(xml::Element element, std::string_view property);
  std::optional<Point> point(xml::Element element, std::string_view property);
  std::optional<Box> rect(xml::Element element, std::string_view property);
  std::optional<bool> flag(xml::Element element, std::string_view property);

  template <class Enum, std::size_t N>
  std::optional<Enum> choice(xml::Element element, std::string_view property,
                             const std::pair<std::string_view, Enum> (&names)[N]) {
    const Value value = get(element, property);
    const auto found = value.text ? find_keyword(names, trim(*value.text)) : std::nullopt;
    if (value && !found) warn_invalid(value, property);
    return found;
  }

  /// The element's name, but for a style that of the shape which it is drawn as.
  [[nodiscard]] static std::string_view type_of(xml::Element element);

 private:
  /// `target` is the element that takes the value, which for a setter is not the one that holds it.
  std::optional<Value> get_local(xml::Element element, std::string_view property, xml::Element target);
  xml::Element style_of(xml::Element element);
  xml::Element base_of(xml::Element style);
  xml::Element own_setter(xml::Element style, std::string_view property);
  xml::Element find_setter(xml::Element style, std::string_view property);
  Value from_text(std::string_view text, xml::Element element, xml::Element target);
  Value from_resource(std::string_view key, xml::Element user, xml::Element target = {});
  std::optional<Value> from_binding(const Extension& binding, xml::Element target);
  void add_objects(xml::Element parent, std::vector<xml::Element>& out);
  std::vector<xml::Element> with_members(std::vector<xml::Element> found, xml::Element element,
                                         std::string_view property);

  const ReadOptions& options_;
  std::optional<Color> fill_;
  std::string foreground_;
  ExpansionGuard guard_;
  Resources resources_;
  Fonts fonts_;
  Scopes scopes_;
  int open_bindings_ = 0;
  ElementMap<std::string> contents_;
  ElementMap<xml::Element> styles_;  ///< For a style, the one that it is based on.
  ElementMap<std::vector<xml::Element>> setters_;
};

}  // namespace pathflat::xaml
