#include "pathflat/parse/css/syntax.h"

#include <algorithm>

namespace pathflat::css {

bool find_item(Tokenizer& tokens) {
  do {
    tokens.skip_spaces();
  } while (tokens.take(';'));
  return !tokens.done();
}

std::optional<Declaration> take_declaration(Tokenizer& tokens) {
  Tokenizer ahead = tokens;
  Declaration declaration{ahead.take_name()};
  ahead.skip_spaces();
  if (declaration.name.empty() || !ahead.take(':')) return std::nullopt;
  // Before a brace, `a:hover` is the selector of a nested rule. Only a custom property's value has braces.
  const bool takes_braces = is_custom_property(declaration.name);
  const std::string_view start = ahead.rest();
  std::string_view value = ahead.take_until(takes_braces ? ";!" : ";!{");
  if (ahead.take('!')) {
    Tokenizer flag(ahead.take_until(takes_braces ? ";" : ";{"));
    if (flag.next_word().is_ident("important") && !flag.next_word()) {
      declaration.importance = Importance::important;
    } else {
      value = start.substr(0, start.size() - ahead.rest().size());
    }
  }
  if (!ahead.done() && !ahead.take(';')) return std::nullopt;
  declaration.value = trim(value);
  tokens = ahead;
  return declaration;
}

Rule take_rule(Tokenizer& tokens, RulePlace place) {
  Rule rule;
  if (tokens.take('@')) rule.at_name = tokens.take_name();
  rule.prelude = trim(tokens.take_until(place == RulePlace::nested || !rule.at_name.empty() ? ";{" : "{"));
  if (!tokens.take(';') && !tokens.done()) rule.block = tokens.next().inside;
  return rule;
}

std::string standard_name(std::string_view name) {
  constexpr std::string_view kPrefix = "-webkit-";
  constexpr std::string_view kAliased[] = {
      "align-",    "animation",        "background", "border-radius",         "box-shadow",      "box-sizing",
      "clip-path", "filter",           "flex",       "font-feature-settings", "justify-content", "mask",
      "opacity",   "text-orientation", "transform",  "writing-mode"};
  std::string lower = to_lower(unescaped(name));
  if (lower.starts_with(kPrefix) && std::ranges::any_of(kAliased, [&](std::string_view stem) {
        return std::string_view(lower).substr(kPrefix.size()).starts_with(stem);
      })) {
    lower.erase(0, kPrefix.size());
  }
  return lower;
}

bool is_wide_keyword(std::string_view value) {
  constexpr std::string_view kWide[] = {"inherit", "initial", "unset", "revert", "revert-layer"};
  return std::ranges::any_of(kWide,
                             [value](std::string_view word) { return equals_ignoring_case(word, value); });
}

}  // namespace pathflat::css
