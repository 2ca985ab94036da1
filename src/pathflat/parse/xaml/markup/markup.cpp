#include "pathflat/parse/xaml/markup/markup.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/fill_option.h"
#include "pathflat/parse/xaml/markup/bindings.h"

namespace pathflat::xaml {
namespace {

constexpr std::size_t kLookupsPerElement = 16;
constexpr std::size_t kSettersPerElement = 64;
/// Of styles that are based on each other, of extensions that choose one another, and of bindings to
/// bindings.
constexpr int kLongestChain = 16;

bool is_resource_reference(std::string_view name) {
  return is_one_of(name, {"StaticResource", "DynamicResource", "ThemeResource", "StaticResourceExtension",
                          "DynamicResourceExtension"});
}

/// A value that depends on the theme or the device.
bool is_variant(std::string_view name) {
  return is_one_of(name, {"AppThemeBinding", "OnPlatform", "OnIdiom", "OnFormFactor"});
}

/// An element that stands for some other value.
bool is_indirect(std::string_view name) {
  return is_resource_reference(name) || is_variant(name) || name.ends_with("Binding");
}

/// Whether a name, with or without its owner's type, is that of the property.
bool names_property(std::string_view name, std::string_view property) {
  if (!name.ends_with(property)) return false;
  return name.size() == property.size() || name[name.size() - property.size() - 1] == '.';
}

std::string spelling_of(Color color) {
  return fmt::format("#{:02x}{:02x}{:02x}{:02x}", std::lround(255 * color.alpha), color.red, color.green,
                     color.blue);
}

/// The framework's constants, such as Brushes.Red, go by the names that they have in attributes.
std::optional<Value> constant_of(std::string_view member) {
  const std::size_t dot = member.find('.');
  if (dot == std::string_view::npos) return std::nullopt;
  const std::string_view type = member.substr(0, dot);
  const std::string_view name = member.substr(dot + 1);
  if (is_one_of(type, {"Brushes", "Brush", "SolidColorBrush", "Colors", "Color"})) {
    return name == "Default" ? Value{} : Value{name};
  }
  const bool is_keyword =
      is_one_of(type, {"DashStyles", "FontWeights", "FontWeight", "FontStyles", "FontStyle", "FontStretches",
                       "FontAttributes", "NamedSize", "TextDecorations", "TextAlignment", "LayoutOptions",
                       "HorizontalAlignment", "VerticalAlignment", "Orientation", "Visibility", "Stretch",
                       "FillRule", "PenLineCap", "PenLineJoin"});
  return is_keyword ? std::optional(Value{name}) : std::nullopt;
}

}  // namespace

Markup::Markup(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics)
    : options_(options),
      fill_(fill_color(options)),
      foreground_(spelling_of(fill_.value_or(Color{}))),
      guard_(document),
      resources_(document, options, guard_, diagnostics),
      fonts_(options, diagnostics) {}

std::span<const xml::Element> Markup::property_elements(xml::Element element) const {
  if (!element.first_child()) return {};
  return resources_.file_of(element).property_elements(element);
}

std::string_view Markup::type_of(xml::Element element) {
  if (!is_style(element.name())) return element.name();
  return is_icon(type_name(element.attribute("TargetType").value_or(""))) ? "PathIcon" : "Path";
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
  const bool is_own_style = is_style(element.name());
  std::optional<Value> found = is_own_style ? std::nullopt : get_local(element, property, element);
  if (const xml::Element setter =
          found ? xml::Element() : find_setter(is_own_style ? element : style_of(element), property)) {
    found = get_local(setter, "Value", element);
    if (const auto content = found ? std::vector<xml::Element>() : items(setter, "Value"); !content.empty()) {
      found = value_of(content.front());
    }
  }
  Value value = found.value_or(Value{});
  value.owner = element;
  return value;
}

Value Markup::get_attached(xml::Element element, std::string_view property) {
  for (const xml::Attribute& attribute : element.attributes()) {
    const std::string_view name = element.text_at(attribute.name);
    if (attribute.space == xml::Namespace::other && name != property && names_property(name, property)) {
      return from_text(element.text_at(attribute.value), element, element);
    }
  }
  return get(element, property);
}

Value Markup::get_inherited(xml::Element element, std::string_view property) {
  Value value;
  const xml::Element holder = scopes_.find_outwards(element, [&](xml::Element outer) {
    value = get(outer, property);
    return value || value.is_unknown || value.is_null;
  });
  return holder ? value : Value{.owner = element};
}

Value Markup::get_paint(xml::Element element, std::string_view property) {
  Value value = get(element, property);
  if (value.is_unknown) value.color = kPlaceholderColor;
  return value;
}

Value Markup::get_fill(xml::Element element, std::string_view property, const Value& stroke) {
  Value value = get_paint(element, property);
  value.is_stand_in = fill_ && !value && !value.is_null && !stroke;
  if (fill_ && (value.is_unknown || value.is_stand_in)) value.color = fill_;
  return value;
}

Value Markup::get_foreground(xml::Element element) {
  Value value = get_inherited(element, is_maui() ? "TextColor" : "Foreground");
  if (!value && !value.is_null) value.color = fill_.value_or(value.is_unknown ? kPlaceholderColor : Color{});
  return value;
}

bool Markup::sets(xml::Element style, std::string_view property) {
  // The base of a control's style is mostly in some library, and not worth a warning.
  const bool is_for_shape = is_shape(type_name(style.attribute("TargetType").value_or("Path")));
  const xml::Element setter = is_for_shape ? find_setter(style, property) : own_setter(style, property);
  const auto extension = Extension::parse(setter ? setter.attribute("Value").value_or("") : "");
  return setter && (!extension || is_resource_reference(extension->type));
}

std::optional<Value> Markup::get_local(xml::Element element, std::string_view property, xml::Element target) {
  for (const xml::Attribute& attribute : element.attributes()) {
    // Uno and WinUI's conditional XAML give the framework's own namespace a prefix, as in win:Fill.
    const bool applies = attribute.space == xml::Namespace::none || attribute.space == xml::Namespace::wpf;
    if (applies && names_property(element.text_at(attribute.name), property)) {
      return from_text(element.text_at(attribute.value), element, target);
    }
  }
  const auto holders = property_elements(element);
  guard_.charge(holders.size() / kLookupsPerElement, element.line());
  for (const xml::Element holder : holders) {
    if (!names_property(holder.name(), property)) continue;
    if (!holder.first_child()) return text_of(holder);
    const std::vector<xml::Element> children = children_of(holder);
    guard_.charge(children.size() / kLookupsPerElement, element.line());
    if (!children.empty()) return value_of(children.front());
  }
  return std::nullopt;
}

xml::Element Markup::style_of(xml::Element element) {
  if (const auto known = styles_.find(element); known != styles_.end()) return known->second;
  const auto named = get_local(element, is_avalonia() ? "Theme" : "Style", element);
  if (named && scopes_.use_of(element) != nullptr) return named->object;  // it may differ with each control
  if (!named && !resources_.has_styles()) return {};
  return styles_[element] = named ? named->object : resources_.implicit_style(element.name(), element);
}

xml::Element Markup::base_of(xml::Element style) {
  if (const auto known = styles_.find(style); known != styles_.end()) return known->second;
  return styles_[style] = get_local(style, "BasedOn", style).value_or(Value{}).object;
}

xml::Element Markup::own_setter(xml::Element style, std::string_view property) {
  if (!setters_.contains(style)) setters_[style] = items(style, "Setters");
  const std::vector<xml::Element>& setters = setters_[style];
  guard_.charge(setters.size() / kSettersPerElement, style.line());
  const auto last = std::find_if(setters.rbegin(), setters.rend(), [&](xml::Element setter) {
    return names_property(setter.attribute("Property").value_or(""), property);
  });
  return last == setters.rend() ? xml::Element() : *last;
}

xml::Element Markup::find_setter(xml::Element style, std::string_view property) {
  for (int i = 0; style && i < kLongestChain; ++i, style = base_of(style)) {
    if (const xml::Element setter = own_setter(style, property)) return setter;
  }
  return {};
}

Value Markup::from_text(std::string_view text, xml::Element element, xml::Element target) {
  auto extension = Extension::parse(text);
  for (int i = 0; extension && is_variant(extension->type) && i < kLongestChain; ++i) {
    const auto light = extension->named("Light");
    const auto usual = light ? light : extension->main("Default");
    if (!usual) break;
    text = *usual;
    extension = Extension::parse(text);
  }
  if (!extension) return {text.starts_with("{}") ? text.substr(2) : text};
  if (extension->type == "Null") return {.is_null = true};
  if (is_resource_reference(extension->type)) {
    return from_resource(extension->main("ResourceKey").value_or(""), element,
                         extension->type == "StaticResource" ? xml::Element() : target);
  }
  if (const auto constant =
          extension->type == "Static" ? constant_of(extension->main("Member").value_or("")) : std::nullopt) {
    return *constant;
  }
  if (const auto bound = from_binding(*extension, target)) return *bound;
  warn(element, fmt::format("{} is known only when the program runs, and was ignored; give a fixed value",
                            quote(trim(text))));
  return {.is_unknown = true};
}

std::optional<Value> Markup::from_binding(const Extension& binding, xml::Element target) {
  if (!binding.type.ends_with("Binding") || open_bindings_ == kLongestChain) return std::nullopt;
  guard_.charge(1, target.line());
  ++open_bindings_;
  const auto value = read_binding(*this, binding, target);
  --open_bindings_;
  return value;
}

Value Markup::from_resource(std::string_view key, xml::Element user, xml::Element target) {
  xml::Element found = target && target != user ? resources_.find(key, target) : xml::Element();
  if (!found) found = resources_.find(key, user);
  // Without a style of the program's own, a type stands for that of the system's theme, which sets no shape.
  if (!found && key.starts_with("{x:Type")) {
    return {.object = resources_.implicit_style(type_name(key), user)};
  }
  if (!found) resources_.warn_of_missing(key, user);
  if (!found || (is_indirect(found.name()) && !can_enter(found))) return {.is_unknown = true};
  const auto scope = guard_.enter(found);
  return value_of(found);
}

Value Markup::text_of(xml::Element element) {
  const auto [entry, is_new] = contents_.try_emplace(element);
  if (is_new) entry->second = element.content();
  guard_.charge_segments(is_new ? 0 : entry->second.size() / 8, element.line());
  return {.text = trim(entry->second), .owner = element};
}

Value Markup::value_of(xml::Element object) {
  const std::string_view type = object.name();
  if (is_resource_reference(type)) {
    return from_resource(object.attribute("ResourceKey").value_or(object.attribute("Key").value_or("")),
                         object);
  }
  if (is_variant(type)) {
    for (const std::string_view usual : {"Light", "Default"}) {
      if (const auto value = get_local(object, usual, object)) return *value;
    }
  }
  if (type.ends_with("Binding") && object.parent() && !object.first_child()) {
    Extension binding{type};
    for (const xml::Attribute& each : object.attributes()) {
      binding.arguments.push_back({object.text_at(each.name), object.text_at(each.value)});
    }
    if (const auto bound =
            from_binding(binding, object.parent().parent() ? object.parent().parent() : object)) {
      return *bound;
    }
  }
  if (const auto constant =
          type == "Static" ? constant_of(object.attribute("Member").value_or("")) : std::nullopt) {
    return *constant;
  }
  if (is_indirect(type)) {
    warn(object,
         fmt::format(
             "the binding {} is known only when the program runs, and was ignored; give a fixed value",
             quote(object.attribute("Path").value_or(object.parent() ? object.parent().name() : type))));
    return {.is_unknown = true};
  }
  if (type == "Null") return {.is_null = true};
  // Such as <Color>Red</Color>, <sys:Double>2</sys:Double> or <Geometry>M0,0 L1,1</Geometry>.
  if (!object.first_child() && !object.text_at(object.extent()).ends_with("/>")) {
    if (const Value content = text_of(object); !content.text->empty()) {
      return {content.text, object, object};
    }
  }
  return {.object = object, .owner = object};
}

void Markup::add_objects(xml::Element parent, std::vector<xml::Element>& out) {
  for (const xml::Element child : children_of(parent)) {
    if (is_property_element(child)) continue;
    if (const xml::Element item = is_indirect(child.name()) ? value_of(child).object : child) {
      out.push_back(item);
    }
  }
}

std::vector<xml::Element> Markup::items(xml::Element element, std::string_view property) {
  std::vector<xml::Element> found;
  add_objects(element, found);
  return with_members(std::move(found), element, property);
}

std::vector<xml::Element> Markup::with_members(std::vector<xml::Element> found, xml::Element element,
                                               std::string_view property) {
  for (const xml::Element holder : property_elements(element)) {
    if (names_property(holder.name(), property)) add_objects(holder, found);
  }
  if (const auto text = element.attribute(property); text && text->starts_with('{')) {
    if (const xml::Element object = from_text(*text, element, element).object) found.push_back(object);
  }
  if (found.size() == 1 && is_collection(found[0].name())) {
    const xml::Element collection = found[0];
    found.clear();
    add_objects(collection, found);
  }
  return found;
}

}  // namespace pathflat::xaml
