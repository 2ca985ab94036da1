#include "pathflat/parse/xaml/project/markup_file.h"

namespace pathflat::xaml {
namespace {

xml::Element parent_past_alternatives(xml::Element element) {
  xml::Element parent = element.parent();
  while (parent.parent() && parent.space() == xml::Namespace::compatibility) parent = parent.parent();
  return parent;
}

}  // namespace

MarkupFile::MarkupFile(const xml::Document& document, std::string path)
    : root_(document.root()),
      path_(std::move(path)),
      is_live_(document.size()),
      holds_geometry_(document.size()) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    is_live_[i] = i == 0 || (is_live(element.parent()) && !is_ignored(element));
    if (!is_live_[i]) continue;
    if (element.space() == xml::Namespace::avalonia) dialect_ = Dialect::avalonia;
    if (element.space() == xml::Namespace::maui) dialect_ = Dialect::maui;
    if (element.space() == xml::Namespace::xamarin) dialect_ = Dialect::xamarin;
    const std::string_view type = element.name();
    has_styles_ = has_styles_ || is_style(type);
    if (is_shape(type) || is_geometry(type) || is_drawing(type)) {
      for (xml::Element holder = element; holder && !holds_geometry(holder); holder = holder.parent()) {
        holds_geometry_[holder.index()] = true;
      }
    }
    const bool may_include =
        is_include(type) || (element.space() == xml::Namespace::other && is_dictionary(element));
    if (const auto source = may_include ? element.attribute("Source") : std::nullopt) {
      dictionaries_[i].source = source;
      includes_.push_back(element);
    }
    if (i == 0) continue;
    if (is_property_element(element)) {
      property_elements_[parent_past_alternatives(element).index()].push_back(element);
    } else {
      add_resource(element);
    }
  }
}

void MarkupFile::add_resource(xml::Element element) {
  const auto key = key_of(element);
  const std::string_view type = element.name();
  if (!key && !is_dictionary(element)) return;
  const xml::Element holder = parent_past_alternatives(element);
  const std::string_view property = is_property_element(holder) ? property_name(holder) : "";
  if (!key && is_one_of(property, {"Style", "Theme", "Value", "BasedOn"})) return;  // one element's own
  const xml::Element owner = !property.empty() && holder.parent() ? parent_past_alternatives(holder) : holder;
  Dictionary& dictionary = dictionaries_[owner.index()];
  if (property == "ThemeDictionaries") return dictionary.themes.push_back(element);
  if (type == "Style" && (!key || key->starts_with("{x:Type"))) {
    if (const auto target = key ? key : element.attribute("TargetType")) {
      dictionary.implicit_styles[type_name(*target)] = element;
    }
  }
  if (key && property != "MergedDictionaries") {
    dictionary.entries[*key] = element;
    keyed_.push_back(element);
  } else if (!is_style(type) || dialect_ == Dialect::avalonia) {
    dictionary.merged.push_back(element);
  }
}

std::span<const xml::Element> MarkupFile::property_elements(xml::Element element) const {
  const auto found = property_elements_.find(element.index());
  return found == property_elements_.end() ? std::span<const xml::Element>() : found->second;
}

const Dictionary* MarkupFile::dictionary(xml::Element owner) const {
  const auto found = dictionaries_.find(owner.index());
  return found == dictionaries_.end() ? nullptr : &found->second;
}

}  // namespace pathflat::xaml
