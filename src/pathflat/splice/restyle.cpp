#include "pathflat/splice/restyle.h"

#include <map>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/css/syntax.h"

namespace pathflat {
namespace {

using Winners = std::map<std::string, css::Declaration>;

/// The declaration that wins for each property, known to us or not.
Winners cascade(std::span<const std::string_view> blocks, std::string_view inline_style) {
  Winners winners;
  const auto add = [&](std::string_view block) {
    css::for_each_declaration(block, [&](const css::Declaration& declaration) {
      css::Declaration& winner =
          winners[css::is_custom_property(declaration.name) ? std::string(declaration.name)
                                                            : css::standard_name(declaration.name)];
      if (declaration.importance >= winner.importance) winner = declaration;
    });
  };
  std::ranges::for_each(blocks, add);
  add(inline_style);
  return winners;
}

/// The value of a property that is not set. Renderers do not all know the keyword "unset".
std::string_view unset_value(std::string_view property) {
  return find_keyword<std::string_view>({{"opacity", "1"},
                                         {"display", "inline"},
                                         {"transform", "none"},
                                         {"translate", "none"},
                                         {"rotate", "none"},
                                         {"scale", "none"},
                                         {"mask-image", "none"},
                                         {"clip-path", "none"},
                                         {"mask", "none"},
                                         {"filter", "none"},
                                         {"mix-blend-mode", "normal"},
                                         {"animation", "none"},
                                         {"transition", "none"}},
                                        property)
      .value_or("inherit");
}

std::string declare(std::string_view name, std::string_view value, css::Importance importance) {
  return fmt::format("{}:{}{};", name, value, importance == css::Importance::important ? "!important" : "");
}

}  // namespace

std::string style_to_keep(css::StyleSheet& sheet, xml::Element element, std::string_view name) {
  if (sheet.empty()) return {};
  const std::string_view inline_style = element.attribute("style").value_or("");
  Winners before = cascade(sheet.blocks_for(element, element.name()), inline_style);
  Winners after = cascade(sheet.blocks_for(element, name), inline_style);
  for (const auto& entry : after) before.try_emplace(entry.first);
  std::string style;
  for (const auto& [property, wanted] : before) {
    const css::Declaration& gets = after[property];
    if (wanted.value == gets.value) continue;
    const std::string_view value =
        wanted.name.empty() ? element.attribute(property).value_or(unset_value(property)) : wanted.value;
    style += declare(property, value, std::max(wanted.importance, gets.importance));
  }
  return style;
}

std::string style_to_inherit(css::StyleSheet& sheet, xml::Element element) {
  std::string style;
  for (const auto& [property, rule] : cascade(sheet.blocks_for(element, "path"), {})) {
    style += declare(property, unset_value(property), rule.importance);
  }
  return style;
}

}  // namespace pathflat
