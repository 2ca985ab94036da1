#include "pathflat/parse/xaml/resources.h"

#include "pathflat/base/text.h"
#include "pathflat/parse/xaml/types.h"

namespace pathflat::xaml {
namespace {

/// "Path" for both "Path" and "{x:Type Path}".
std::string_view type_name(std::string_view text) {
  const auto words = split(text, "{} :");
  return words.empty() ? text : words.back();
}

}  // namespace

std::optional<std::string_view> key_of(xml::Element element) {
  for (const xml::Attribute& attribute : element.attributes()) {
    // XPS has a namespace of its own for keys.
    if (attribute.space != xml::Namespace::none && element.text_at(attribute.name) == "Key") {
      return element.text_at(attribute.value);
    }
  }
  return std::nullopt;
}

Resources::Resources(const xml::Document& document) {
  for (std::uint32_t i = 1; i < document.size(); ++i) {
    const xml::Element element(document, i);
    const auto key = key_of(element);
    if (element.name() == "Style" && (!key || key->starts_with("{x:Type"))) {
      if (const auto target = key ? key : element.attribute("TargetType")) {
        add(implicit_styles_, element, type_name(*target));
      }
    }
    if (!key) continue;
    add(entries_, element, *key);
    keyed_.push_back(element);
  }
}

void Resources::add(Table& table, xml::Element element, std::string_view key) {
  // An entry is seen from every level of merging, and from the element that owns the outermost one.
  int merge_depth = 0;
  for (xml::Element owner = element.parent(); owner; owner = owner.parent()) {
    if (property_name(owner).ends_with("Dictionaries")) ++merge_depth;
    if (is_property_element(owner) && owner.parent()) continue;
    const auto [entry, is_new] = table.try_emplace({owner.index(), key}, Entry{element, merge_depth});
    if (merge_depth <= entry->second.merge_depth) {
      entry->second = {element, merge_depth};  // local wins, then the last
    }
    if (!is_dictionary(owner.name())) break;
  }
}

xml::Element Resources::nearest(const Table& table, std::string_view key, xml::Element user) {
  for (xml::Element owner = user; owner && !table.empty(); owner = owner.parent()) {
    const auto found = table.find({owner.index(), key});
    if (found != table.end() && found->second.element != user) return found->second.element;
  }
  return {};
}

xml::Element Resources::find(std::string_view key, xml::Element user) const {
  return nearest(entries_, key, user);
}

xml::Element Resources::implicit_style(xml::Element user) const {
  return nearest(implicit_styles_, user.name(), user);
}

}  // namespace pathflat::xaml
