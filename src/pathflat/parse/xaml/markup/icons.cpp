#include "pathflat/parse/xaml/markup/icons.h"

#include "pathflat/parse/path_data.h"

namespace pathflat::xaml {
namespace {

/// Prose may begin like path data, as "M4 2 x 10" does. Data with a late error is an icon, and gets its
/// warning.
bool is_path_text(std::string_view text) {
  Path path;
  const auto error = parse_path_data(text, PathDialect::xaml, path).error;
  const std::size_t segments = PathView(path).segment_count();
  return segments > 0 && (!error || segments > 1);
}

/// Text that a binding gives, as in most templates, is no drawing.
bool is_fixed_text(Markup& markup, xml::Element element) {
  if (!is_one_of(element.name(), {"TextBlock", "Label", "Run", "Span", "Bold", "Italic", "Glyphs"})) {
    return false;
  }
  for (const std::string_view property : {"Text", "UnicodeString", "Indices"}) {
    if (const std::string_view text = element.attribute(property).value_or(""); !text.empty()) {
      const auto extension = Extension::parse(text);
      return !extension || extension->type == "StaticResource";
    }
  }
  return (element.name() != "Label" || markup.is_maui()) && !element.first_child() &&
         !markup.text_of(element).text.value_or("").empty();
}

/// Whether the entry is text, or panels with text in them. A control or a template is the program's.
bool holds_fixed_text(Markup& markup, xml::Element entry) {
  if (markup.options().text == TextMode::drop) return false;
  if (is_fixed_text(markup, entry)) return true;
  const bool is_container =
      is_one_of(entry.name(),
                {"TextBlock", "Span", "Bold", "Italic", "Canvas", "Viewbox", "Border", "Grid"}) ||
      entry.name().ends_with("Panel") || entry.name().ends_with("Layout") ||
      (is_property_element(entry) && is_one_of(property_name(entry), {"Child", "Children", "Inlines"}));
  return is_container && std::ranges::any_of(children_of(entry), [&](xml::Element child) {
           return holds_fixed_text(markup, child);
         });
}

bool is_keyed_drawing(Markup& markup, xml::Element entry) {
  const std::string_view type = entry.name();
  if (is_string(entry)) return is_path_text(markup.value_of(entry).text.value_or(""));
  if (is_style(type)) return is_icon_style(markup, entry);
  if (is_dictionary(entry) || type == "Pen") return false;
  return markup.holds_geometry(entry) || type == "Image" || holds_fixed_text(markup, entry);
}

void add_geometries(Markup& markup, xml::Element element, std::vector<Value>& out) {
  if (is_geometry(element.name()) || is_string(element)) {
    const Value value = markup.value_of(element);
    if (!is_string(element) || is_path_text(value.text.value_or(""))) out.push_back(value);
    return;
  }
  if (element.name() != "Setter" && !is_property_element(element) &&
      element.space() != xml::Namespace::other) {
    return;
  }
  for (const xml::Attribute& attribute : element.attributes()) {
    const std::string_view text = element.text_at(attribute.value);
    if (attribute.space == xml::Namespace::none && element.text_at(attribute.name) != "Clip" &&
        is_path_text(text)) {
      out.push_back({.text = text, .owner = element});
    }
  }
  if (const Value inner = element.first_child() ? Value{} : markup.text_of(element);
      is_path_text(inner.text.value_or(""))) {
    out.push_back(inner);
  }
  for (const xml::Element child : children_of(element)) add_geometries(markup, child, out);
}

std::string_view property_of(xml::Element setter) {
  const std::string_view name = setter.attribute("Property").value_or("");
  return name.substr(name.rfind('.') + 1);
}

}  // namespace

std::vector<Value> geometries_in(Markup& markup, xml::Element setter) {
  std::vector<Value> geometries;
  if (property_of(setter) != "Clip") add_geometries(markup, setter, geometries);
  return geometries;
}

bool is_icon_style(Markup& markup, xml::Element style) {
  if (!markup.sets(style, "Data")) return false;
  if (is_shape(type_name(style.attribute("TargetType").value_or("Path")))) return true;
  // The Data of any other control need not be a geometry.
  const Value data = markup.get(style, "Data");
  return data.text ? is_path_text(*data.text) : data.object && is_geometry(data.object.name());
}

std::vector<KeyedDrawing> keyed_drawings(Markup& markup) {
  std::vector<KeyedDrawing> drawings;
  for (const xml::Element entry : markup.resources().input().keyed()) {
    const std::string key(key_of(entry).value_or(""));
    const std::size_t first = drawings.size();
    const bool is_whole = is_keyed_drawing(markup, entry);
    if (is_whole) drawings.push_back({key, entry});
    for (const xml::Element setter :
         is_style(entry.name()) ? markup.items(entry, "Setters") : std::vector<xml::Element>()) {
      if (setter.name() != "Setter" || (is_whole && property_of(setter) == "Data") ||
          geometries_in(markup, setter).empty()) {
        continue;
      }
      drawings.push_back(
          {drawings.size() == first ? key : key + "." + std::string(property_of(setter)), entry, setter});
    }
    if (drawings.size() > first && markup.resources().is_of_other_theme(entry)) drawings.resize(first);
  }
  return drawings;
}

}  // namespace pathflat::xaml
