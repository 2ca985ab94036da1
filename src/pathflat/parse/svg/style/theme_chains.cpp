#include "pathflat/parse/svg/style/theme_chains.h"

#include <algorithm>

#include "pathflat/parse/css/theme_text.h"
#include "pathflat/parse/css/variables.h"

namespace pathflat::svg {
namespace {

bool is_defined_below(std::string_view name, const css::VariableScope* scope,
                      const css::VariableScope* root) {
  for (; scope != nullptr && scope != root; scope = scope->outer.get()) {
    if (std::ranges::binary_search(scope->variables, name, {}, &css::VariableScope::Variable::name)) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::uint32_t ThemeChains::through_variables(std::string_view text, std::uint32_t fallback,
                                             const css::VariableScope* scope,
                                             const css::VariableScope* root) {
  const std::vector<std::string_view> names = css::split_theme(text).variables;
  auto end = std::ranges::find_if(names, [&](auto name) { return is_defined_below(name, scope, root); });
  while (end != names.begin()) fallback = link(*--end, fallback);
  return fallback;
}

std::uint32_t ThemeChains::link(std::string_view variable, std::uint32_t fallback) {
  const std::size_t length = 1 + (is_link(fallback) ? links_[fallback - kFirstLink].length : 0);
  if (length > css::kMostThemeVariables) return link(variable, kNone);
  const auto [entry, is_new] = known_.try_emplace({variable, fallback}, kFirstLink + next_index(links_));
  if (is_new) links_.push_back({variable, fallback, length});
  return entry->second;
}

std::uint32_t ThemeChains::follow(std::uint32_t theme, std::vector<std::string_view>& variables) const {
  for (; is_link(theme); theme = links_[theme - kFirstLink].fallback) {
    const std::string_view variable = links_[theme - kFirstLink].variable;
    if (std::ranges::find(variables, variable) == variables.end()) variables.push_back(variable);
  }
  return theme;
}

std::uint32_t ThemeChains::add_to(Themes& themes, const Node& node, const Value& value) const {
  std::vector<std::string_view> variables;
  std::uint32_t end = follow(value.theme, variables);
  if (value.kind == Value::Kind::current_color) end = follow(node[Key::color].theme, variables);
  return css::add_theme(themes, variables, end, node.color_of(value));
}

}  // namespace pathflat::svg
