#include "pathflat/parse/attribute_reader.h"

#include <algorithm>

#include "pathflat/base/text.h"

namespace pathflat {
namespace {

/// The attribute that a child element stands for, or nothing: SVG's <title>, or a XAML property element that
/// holds only text, such as <Path.ToolTip> or the attached <AutomationProperties.Name>.
std::string_view attribute_given_by(xml::Element child) {
  const std::string_view name = child.name();
  if (name == "title") return child.space() == child.parent().space() ? name : "";
  const std::size_t dot = name.find('.');
  if (dot == std::string_view::npos || child.first_child()) return {};
  return name.substr(0, dot) == child.parent().name() ? name.substr(dot + 1) : name;
}

bool gives_wanted_attribute(xml::Element child, std::span<const std::string> wanted) {
  const std::string_view name = attribute_given_by(child);
  return !name.empty() && any_asks_for(wanted, name);
}

}  // namespace

Range AttributeReader::own_entries(xml::Element element) {
  const auto [known, is_new] = known_[&element.document()].try_emplace(element.index());
  if (!is_new) return known->second;
  const std::uint32_t begin = table_.entry_count();
  for (const xml::Attribute& attribute : element.attributes()) {
    const std::string_view name = element.text_at(attribute.prefixed_name());
    if (any_asks_for(table_.wanted(), name)) {
      table_.add_entry(name, element.text_at(attribute.value), element.line());
    }
  }
  std::vector<std::string_view> met;  // of several titles, the first counts
  for (xml::Element child = element.first_child(); child; child = child.next_sibling()) {
    if (!gives_wanted_attribute(child, table_.wanted())) continue;
    const std::string_view name = attribute_given_by(child);
    if (std::ranges::find(met, name) != met.end()) continue;
    met.push_back(name);
    table_.add_entry(name, trim(child.content()), child.line());
  }
  return known->second = {begin, table_.entry_count()};
}

bool shows_wanted_attribute(xml::Element element, std::span<const std::string> wanted) {
  const auto is_wanted = [&](const xml::Attribute& attribute) {
    return any_asks_for(wanted, element.text_at(attribute.prefixed_name()));
  };
  return std::ranges::any_of(element.attributes(), is_wanted) ||
         (element.first_child() && gives_wanted_attribute(element.first_child(), wanted));
}

}  // namespace pathflat
