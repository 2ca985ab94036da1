#include "pathflat/parse/xaml/markup.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/css_values.h"

namespace pathflat::xaml {
namespace {

/// XAML's inch is 96 units, whatever the screen.
constexpr LengthContext kXamlLengths{};
constexpr std::size_t kLookupsPerElement = 16;

bool is_resource_reference(std::string_view name) {
  return is_one_of(name, {"StaticResource", "DynamicResource", "ThemeResource", "StaticResourceExtension",
                          "DynamicResourceExtension"});
}

/// Whether a name, with or without its owner's type, is that of the property.
bool names_property(std::string_view name, std::string_view property) {
  if (!name.ends_with(property)) return false;
  return name.size() == property.size() || name[name.size() - property.size() - 1] == '.';
}

}  // namespace

Markup::Markup(const xml::Document& document, Diagnostics& diagnostics)
    : diagnostics_(diagnostics), resources_(document), guard_(document), holds_geometry_(document.size()) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    const std::string_view type = element.name();
    if (element.space() == xml::Namespace::avalonia) dialect_ = Dialect::avalonia;
    if (i > 0 && is_property_element(element)) {
      property_elements_[element.parent().index()].push_back(element);
    }
    if (is_shape(type) || is_geometry(type) || is_drawing(type)) {
      for (xml::Element holder = element; holder && !holds_geometry(holder); holder = holder.parent()) {
        holds_geometry_[holder.index()] = true;
      }
    }
    if (type == "Storyboard" || type.ends_with("Trigger")) {
      warn(element, "triggers and animations are not run; the drawing is taken as it stands");
    }
    if (type == "Style" && element.attribute("Selector")) {
      warn(element, "styles with selectors are not applied; set the properties on the shapes");
    }
  }
}

std::span<const xml::Element> Markup::property_elements(xml::Element element) const {
  const auto found =
      element.first_child() ? property_elements_.find(element.index()) : property_elements_.end();
  return found == property_elements_.end() ? std::span<const xml::Element>() : found->second;
}

std::string_view Markup::name_of(xml::Element element) {
  return element.attribute("Name", xml::Namespace::xaml_language)
      .value_or(element.attribute("Name").value_or(""));
}

void Markup::warn_invalid(const Value& value, std::string_view property) {
  warn(value.owner, fmt::format("{} {} is invalid or not supported, and was ignored", property,
                                quote(value.text ? *value.text : value.object.name())));
}

bool Markup::can_enter(xml::Element element) {
  if (guard_.is_open(element)) warn(element, "a resource that refers to itself was left out there");
  return !guard_.is_open(element);
}

Value Markup::get(xml::Element element, std::string_view property) {
  const auto local = get_local(element, property);
  Value value = local ? *local : get_from_style(element, property);
  value.owner = element;
  return value;
}

Value Markup::get_paint(xml::Element element, std::string_view property) {
  Value value = get(element, property);
  if (value.is_unknown) value.text = "Gray";
  return value;
}

std::optional<Value> Markup::get_local(xml::Element element, std::string_view property) {
  for (const xml::Attribute& attribute : element.attributes()) {
    if (attribute.space == xml::Namespace::none &&
        names_property(element.text_at(attribute.name), property)) {
      return from_text(element.text_at(attribute.value), element);
    }
  }
  const auto holders = property_elements(element);
  guard_.charge(holders.size() / kLookupsPerElement, element.line());
  for (const xml::Element holder : holders) {
    if (names_property(holder.name(), property)) {
      return holder.first_child() ? value_of(holder.first_child()) : from_content(holder);
    }
  }
  return std::nullopt;
}

Value Markup::get_from_style(xml::Element element, std::string_view property) {
  constexpr int kLongestChain = 16;
  const auto named = get_local(element, "Style");
  xml::Element style = named ? named->object : resources_.implicit_style(element);
  for (int i = 0; style && i < kLongestChain; ++i) {
    const std::vector<xml::Element> setters = items(style, "Setters");
    guard_.charge(setters.size() / kLookupsPerElement, element.line());
    for (const xml::Element setter : setters) {
      if (names_property(setter.attribute("Property").value_or(""), property)) {
        return get_local(setter, "Value").value_or(Value{});
      }
    }
    style = get_local(style, "BasedOn").value_or(Value{}).object;
  }
  return {};
}

Value Markup::from_text(std::string_view text, xml::Element element) {
  if (text.starts_with("{}")) return {text.substr(2)};
  const std::string_view whole = trim(text);
  if (!whole.starts_with('{') || !whole.ends_with('}')) return {text};
  const std::string_view inside = trim(whole.substr(1, whole.size() - 2));
  const std::string_view extension = inside.substr(0, inside.find_first_of(" \t\r\n"));
  std::string_view argument = trim(inside.substr(extension.size()));
  if (extension.ends_with(":Null")) return {};
  if (is_resource_reference(extension)) {
    if (argument.starts_with("ResourceKey")) argument = trim(argument.substr(argument.find('=') + 1));
    if (argument.size() > 1 && argument.starts_with('\'')) argument = argument.substr(1, argument.size() - 2);
    return from_resource(argument, element);
  }
  for (const std::string_view constants : {"Brushes.", "Colors.", "DashStyles."}) {
    if (extension.ends_with(":Static") && argument.starts_with(constants)) {
      return {argument.substr(constants.size())};
    }
  }
  warn(element, fmt::format("{} is known only when the program runs, and was ignored; give a fixed value",
                            quote(whole)));
  return {.is_unknown = true};
}

Value Markup::from_resource(std::string_view key, xml::Element user) {
  const xml::Element found = resources_.find(key, user);
  if (!found) {
    warn(user, fmt::format("the resource {} is not in this file, and was ignored; copy it in", quote(key)));
  }
  if (!found || (is_resource_reference(found.name()) && !can_enter(found))) return {.is_unknown = true};
  const auto scope = guard_.enter(found);
  return value_of(found);
}

Value Markup::from_content(xml::Element element) {
  const auto [entry, is_new] = contents_.try_emplace(element.index());
  if (is_new) entry->second = element.content();
  guard_.charge_segments(is_new ? 0 : entry->second.size() / 8, element.line());
  return {.text = trim(entry->second), .owner = element};
}

Value Markup::value_of(xml::Element object) {
  const std::string_view type = object.name();
  if (is_resource_reference(type)) return from_resource(object.attribute("ResourceKey").value_or(""), object);
  if (type.ends_with("Binding")) {
    warn(object,
         fmt::format(
             "the binding {} is known only when the program runs, and was ignored; give a fixed value",
             quote(object.attribute("Path").value_or(object.parent() ? object.parent().name() : type))));
    return {.is_unknown = true};
  }
  if (type == "Null") return {};
  // Such as <Color>Red</Color>, <sys:Double>2</sys:Double> or <Geometry>M0,0 L1,1</Geometry>.
  if (!object.first_child() && !object.text_at(object.extent()).ends_with("/>")) {
    if (const Value content = from_content(object); !content.text->empty()) {
      return {content.text, object, object};
    }
  }
  return {.object = object, .owner = object};
}

std::vector<xml::Element> Markup::items(xml::Element element, std::string_view property) {
  std::vector<xml::Element> found;
  const auto add_children = [&](xml::Element parent) {
    for (xml::Element child = parent.first_child(); child; child = child.next_sibling()) {
      if (is_property_element(child)) continue;
      const bool is_indirect = is_resource_reference(child.name()) || child.name().ends_with("Binding");
      if (const xml::Element item = is_indirect ? value_of(child).object : child) found.push_back(item);
    }
  };
  add_children(element);
  for (const xml::Element holder : property_elements(element)) {
    if (names_property(holder.name(), property)) add_children(holder);
  }
  if (const auto text = element.attribute(property); text && text->starts_with('{')) {
    if (const xml::Element object = from_text(*text, element).object) found.push_back(object);
  }
  if (found.size() == 1 && is_collection(found[0].name())) {
    const xml::Element collection = found[0];
    found.clear();
    add_children(collection);
  }
  return found;
}

std::optional<std::vector<double>> Markup::numbers(xml::Element element, std::string_view property) {
  const Value value = get(element, property);
  if (!value || (value.text && (equals_ignoring_case(trim(*value.text), "Auto") ||
                                is_one_of(trim(*value.text), {"NaN", "Empty", "Infinity"})))) {
    return std::nullopt;
  }
  std::vector<double> found;
  if (!value.text) {  // such as <Point X="1" Y="2"/>
    for (const std::string_view part : {"X", "Y", "Width", "Height"}) {
      if (const auto number = parse_number(value.object.attribute(part).value_or(""))) {
        found.push_back(*number);
      }
    }
  }
  bool is_valid = value.text || !found.empty();
  for (Scanner scanner(value.text.value_or("")); is_valid && !scanner.done(); scanner.skip_separator()) {
    const auto quantity = take_quantity(scanner);
    const auto length = quantity ? to_length(*quantity) : std::nullopt;
    is_valid = length && length->is_absolute();
    if (is_valid) found.push_back(kXamlLengths.resolve(*length, Axis::x));
  }
  if (is_valid) return found;
  warn_invalid(value, property);
  return std::nullopt;
}

namespace {

std::optional<std::vector<double>> exactly(std::size_t count, Markup& markup, xml::Element element,
                                           std::string_view property) {
  auto found = markup.numbers(element, property);
  if (!found || found->size() == count) return found;
  markup.warn_invalid(markup.get(element, property), property);
  return std::nullopt;
}

}  // namespace

std::optional<double> Markup::number(xml::Element element, std::string_view property) {
  const auto found = exactly(1, *this, element, property);
  return found ? std::optional(found->front()) : std::nullopt;
}

std::optional<Point> Markup::point(xml::Element element, std::string_view property) {
  const auto found = exactly(2, *this, element, property);
  return found ? std::optional(Point{found->front(), found->back()}) : std::nullopt;
}

std::optional<Box> Markup::rect(xml::Element element, std::string_view property) {
  const auto found = exactly(4, *this, element, property);
  if (!found) return std::nullopt;
  const Box box = Box::at({(*found)[0], (*found)[1]}, {(*found)[2], (*found)[3]});
  if (box.empty()) warn_invalid(get(element, property), property);
  return box.empty() ? std::nullopt : std::optional(box);
}

std::optional<bool> Markup::flag(xml::Element element, std::string_view property) {
  return choice<bool>(element, property, {{"true", true}, {"false", false}, {"1", true}, {"0", false}});
}

}  // namespace pathflat::xaml
