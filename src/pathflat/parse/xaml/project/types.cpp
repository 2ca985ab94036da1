#include "pathflat/parse/xaml/project/types.h"

#include "pathflat/base/text.h"

namespace pathflat::xaml {
namespace {

void add_visible_children(xml::Element parent, std::vector<xml::Element>& out) {
  for (xml::Element child = parent.first_child(); child; child = child.next_sibling()) {
    if (is_ignored(child)) continue;
    if (child.space() == xml::Namespace::compatibility) {
      add_visible_children(child, out);  // AlternateContent stands for its Fallback
    } else {
      out.push_back(child);
    }
  }
}

}  // namespace

bool is_dictionary(xml::Element element) {
  if (is_dictionary(element.name())) return true;
  if (element.space() != xml::Namespace::other || is_property_element(element)) return false;
  const auto lists_dictionaries = [](xml::Element holder) {
    return holder && is_property_element(holder) &&
           is_one_of(property_name(holder), {"MergedDictionaries", "ThemeDictionaries"});
  };
  if (element.name().ends_with("Dictionary") || lists_dictionaries(element.parent())) return true;
  for (xml::Element child = element.first_child(); child; child = child.next_sibling()) {
    // Only a dictionary has entries with keys.
    if (lists_dictionaries(child) || key_of(child) || is_style(child.name())) return true;
  }
  return false;
}

bool is_ignored(xml::Element element) {
  return element.space() == xml::Namespace::ignorable || element.name().starts_with("Design.") ||
         (element.space() == xml::Namespace::compatibility && element.name() == "Choice");
}

std::vector<xml::Element> children_of(xml::Element element) {
  std::vector<xml::Element> children;
  add_visible_children(element, children);
  return children;
}

std::optional<std::string_view> key_of(xml::Element element) {
  for (const xml::Attribute& attribute : element.attributes()) {
    // XPS has a namespace of its own for keys.
    if (attribute.space != xml::Namespace::none && element.text_at(attribute.name) == "Key") {
      return element.text_at(attribute.value);
    }
  }
  return std::nullopt;
}

std::string_view name_of(xml::Element element) {
  return element.attribute("Name", xml::Namespace::xaml_language)
      .value_or(element.attribute("Name").value_or(""));
}

xml::Element style_around(xml::Element setter) {
  xml::Element style = setter.parent();
  if (style && is_property_element(style)) style = style.parent();
  return style && is_style(style.name()) ? style : xml::Element();
}

std::string_view type_name(std::string_view text) {
  const auto words = split(text, "{} :=");
  return words.empty() ? text : words.back();
}

}  // namespace pathflat::xaml
