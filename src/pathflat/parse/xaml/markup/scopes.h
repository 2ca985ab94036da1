#pragma once

#include <map>
#include <utility>

#include "pathflat/parse/xaml/project/types.h"

namespace pathflat::xaml {

/// A template while it is drawn for one control.
struct TemplateUse {
  xml::Element source;       ///< The ControlTemplate.
  xml::Element control;      ///< Or a style that stands for one. None if the template is drawn by itself.
  const TemplateUse* outer;  ///< That of the template in which the control is written.
};

/// The nearest template that is the element or holds it.
xml::Element template_around(xml::Element element);

/// Finds the elements that bindings refer to. Many controls may share one template, so the answer depends on
/// which of them is being drawn.
class Scopes {
 public:
  /// While it lives, a use and its outer ones are in force.
  class [[nodiscard]] Entry {
   public:
    Entry(Scopes& scopes, const TemplateUse* use)
        : scopes_(scopes), before_(std::exchange(scopes.use_, use)) {}
    Entry(const Entry&) = delete;
    Entry& operator=(const Entry&) = delete;
    ~Entry() { scopes_.use_ = before_; }

   private:
    Scopes& scopes_;
    const TemplateUse* before_;
  };

  Entry enter(const TemplateUse* use) { return {*this, use}; }

  /// The use in force of the template in which the element is written; null if there is none.
  [[nodiscard]] const TemplateUse* use_of(xml::Element element) const;
  /// The first one, from the element outwards, that passes the test. A template leads on to its control.
  template <class Test>
  [[nodiscard]] xml::Element find_outwards(xml::Element element, Test test) const {
    const TemplateUse* use = use_of(element);
    while (element) {
      if (use != nullptr && element == use->source) {
        element = use->control;
        use = use->outer;
      } else if (!is_property_element(element) && test(element)) {
        return element;
      } else {
        // A resource is no child of its dictionary's owner.
        element = key_of(element) ? xml::Element() : element.parent();
      }
    }
    return {};
  }

  /// The element of that name in the user's template, or else outside all templates of its file.
  xml::Element named(std::string_view name, xml::Element user);
  /// The first style in its file that sets a keyed template.
  xml::Element style_with(xml::Element keyed_template);

 private:
  struct Index {
    /// By the index of their template, which is 0 for none, and their name.
    std::map<std::pair<std::uint32_t, std::string_view>, xml::Element> named;
    std::map<std::string_view, xml::Element> styles;  ///< By the key of their template.
  };

  const Index& index_of(const xml::Document& document);

  const TemplateUse* use_ = nullptr;
  std::map<const xml::Document*, Index> indexes_;
};

}  // namespace pathflat::xaml
