#include "pathflat/parse/xaml/markup/scopes.h"

#include "pathflat/parse/xaml/markup/extension.h"

namespace pathflat::xaml {
namespace {

std::uint32_t name_scope_of(xml::Element element) {
  const xml::Element around = template_around(element);
  return around ? around.index() : 0;
}

}  // namespace

xml::Element template_around(xml::Element element) {
  while (element && (!element.name().ends_with("Template") || is_property_element(element))) {
    element = element.parent();
  }
  return element;
}

const TemplateUse* Scopes::use_of(xml::Element element) const {
  const xml::Element source = use_ != nullptr ? template_around(element) : xml::Element();
  const TemplateUse* use = use_;
  while (use != nullptr && use->source != source) use = use->outer;
  return use;
}

const Scopes::Index& Scopes::index_of(const xml::Document& document) {
  const auto [entry, is_new] = indexes_.try_emplace(&document);
  Index& index = entry->second;
  for (std::uint32_t i = 0; is_new && i < document.size(); ++i) {
    const xml::Element element(document, i);
    if (const std::string_view name = name_of(element); !name.empty()) {
      index.named.try_emplace({name_scope_of(element), name}, element);
    }
    const xml::Element style = element.name() == "Setter" ? style_around(element) : xml::Element();
    if (!style || !element.attribute("Property").value_or("").ends_with("Template")) continue;
    const auto reference = Extension::parse(element.attribute("Value").value_or(""));
    if (reference) index.styles.try_emplace(reference->main("ResourceKey").value_or(""), style);
  }
  return index;
}

xml::Element Scopes::named(std::string_view name, xml::Element user) {
  const Index& index = index_of(user.document());
  auto found = index.named.find({name_scope_of(user), name});
  if (found == index.named.end()) found = index.named.find({0, name});
  return found == index.named.end() ? xml::Element() : found->second;
}

xml::Element Scopes::style_with(xml::Element keyed_template) {
  const Index& index = index_of(keyed_template.document());
  const auto key = key_of(keyed_template);
  const auto found = key ? index.styles.find(*key) : index.styles.end();
  return found == index.styles.end() ? xml::Element() : found->second;
}

}  // namespace pathflat::xaml
