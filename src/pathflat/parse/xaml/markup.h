#pragma once

#include <unordered_map>

#include "pathflat/base/text.h"
#include "pathflat/parse/expansion.h"
#include "pathflat/parse/xaml/resources.h"
#include "pathflat/parse/xaml/types.h"

namespace pathflat::xaml {

/// The value of a property: text, an object, or nothing.
struct Value {
  std::optional<std::string_view> text{};
  xml::Element object{};
  xml::Element owner{};     ///< Where it was asked for, for messages.
  bool is_unknown = false;  ///< It is set, but to a binding or a missing resource.

  explicit operator bool() const { return text || object; }
};

/// UWP and WinUI share WPF's namespace and defaults, and XPS is a subset of it.
enum class Dialect { wpf, avalonia };

/// XAML's object model: properties by attribute, property element or style, with resources looked up.
class Markup {
 public:
  Markup(const xml::Document& document, Diagnostics& diagnostics);

  [[nodiscard]] bool is_avalonia() const { return dialect_ == Dialect::avalonia; }
  [[nodiscard]] const Resources& resources() const { return resources_; }
  [[nodiscard]] ExpansionGuard& guard() { return guard_; }
  /// Whether there is a shape, geometry or drawing in the element or below it.
  [[nodiscard]] bool holds_geometry(xml::Element element) const { return holds_geometry_[element.index()]; }
  [[nodiscard]] std::span<const xml::Element> property_elements(xml::Element element) const;

  void warn(xml::Element element, std::string_view message) { diagnostics_.warn(element.line(), message); }
  void warn_invalid(const Value& value, std::string_view property);
  /// Whether the element can be entered without closing a cycle of resources. Warns if not.
  bool can_enter(xml::Element element);

  /// An attached property has its owner in the name, as in "Canvas.Left".
  Value get(xml::Element element, std::string_view property);
  /// A brush or a colour. One that cannot be known is grey, so that its shape stays in sight.
  Value get_paint(xml::Element element, std::string_view property);
  /// The object as a value: a resource is looked up, and an element that only wraps text gives the text.
  Value value_of(xml::Element object);
  /// The objects in a collection property, and those directly inside the element.
  std::vector<xml::Element> items(xml::Element element, std::string_view property);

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

  /// x:Name or Name.
  [[nodiscard]] static std::string_view name_of(xml::Element element);

 private:
  std::optional<Value> get_local(xml::Element element, std::string_view property);
  Value get_from_style(xml::Element element, std::string_view property);
  Value from_text(std::string_view text, xml::Element element);
  Value from_resource(std::string_view key, xml::Element user);
  Value from_content(xml::Element element);

  Diagnostics& diagnostics_;
  Resources resources_;
  ExpansionGuard guard_;
  Dialect dialect_ = Dialect::wpf;
  std::vector<bool> holds_geometry_;
  std::unordered_map<std::uint32_t, std::vector<xml::Element>> property_elements_;
  std::unordered_map<std::uint32_t, std::string> contents_;
};

}  // namespace pathflat::xaml
