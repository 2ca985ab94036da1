#include "pathflat/parse/svg/paint/unknown_elements.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/style/spelling.h"

namespace pathflat::svg {

void report_unknown_element(xml::Element element, Source& source) {
  const auto intended = intended_element(element.name());
  const bool has_geometry =
      std::ranges::any_of(element.attributes(), [element](const xml::Attribute& attribute) {
        const Key key = key_named(element.text_at(attribute.name));
        return is_geometry(key) || (key >= Key::href && key <= Key::points);
      });
  const std::string spelling = intended ? fmt::format("; SVG spells it {}", *intended) : "";
  if (element.first_child() || !trim(element.leading_text()).empty()) {
    source.warn(element.line(),
                fmt::format("the element {} is not supported, and was left out with its content{}",
                            quote(element.name()), spelling));
  } else if (intended || has_geometry) {
    source.diagnostics().note(element.line(),
                              fmt::format("the element {} is unknown and draws nothing, as in browsers{}",
                                          quote(element.name()), spelling));
  }
}

}  // namespace pathflat::svg
