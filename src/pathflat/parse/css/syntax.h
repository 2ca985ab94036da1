#pragma once

#include "pathflat/parse/css/tokenizer.h"

// Rules and declarations: where they end, not what they mean.
namespace pathflat::css {

enum class Importance : std::uint8_t { normal, important };

struct Declaration {
  std::string_view name{};   ///< As it is written.
  std::string_view value{};  ///< Trimmed, without !important. It may hold comments.
  Importance importance = Importance::normal;
};

struct Rule {
  std::string_view at_name{};  ///< Empty for a style rule.
  std::string_view prelude{};
  std::optional<std::string_view> block{};
};

constexpr bool is_custom_property(std::string_view name) { return name.starts_with("--"); }

/// Skips spaces and stray semicolons, and says whether anything follows.
bool find_item(Tokenizer& tokens);

/// Takes a declaration and its semicolon if one comes next, and otherwise nothing.
std::optional<Declaration> take_declaration(Tokenizer& tokens);

enum class RulePlace { top_level, nested };
/// Takes whatever comes next as a rule. It has no block if it is malformed.
Rule take_rule(Tokenizer& tokens, RulePlace place);

/// Visits the declarations of a block or a style attribute, and passes over all else.
template <class Visit>
void for_each_declaration(std::string_view block, Visit&& visit) {
  for (Tokenizer tokens(block); find_item(tokens);) {
    if (const auto declaration = take_declaration(tokens)) {
      visit(*declaration);
    } else {
      take_rule(tokens, RulePlace::nested);
    }
  }
}

/// A property's name in lower case and without escapes. A -webkit- alias gives the property that it stands
/// for.
std::string standard_name(std::string_view name);

/// inherit, initial, unset, revert or revert-layer.
bool is_wide_keyword(std::string_view value);

}  // namespace pathflat::css
