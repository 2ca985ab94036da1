#include "pathflat/parse/css/theme_text.h"

#include <algorithm>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/css/tokenizer.h"

namespace pathflat::css {
namespace {

bool is_plain_variable_name(std::string_view name) {
  constexpr std::size_t kLongest = 200;
  return name.starts_with("--") && name.size() <= kLongest && std::ranges::all_of(name, [](char c) {
           return is_letter(c) || is_digit(c) || c == '-' || c == '_' || !is_ascii(c);
         });
}

std::string fallback_text(Color color) {
  if (color.alpha == 1) return hex_of(color);
  return fmt::format("rgba({}, {}, {}, {:.4g})", color.red, color.green, color.blue, color.alpha);
}

}  // namespace

ThemeParts split_theme(std::string_view text) {
  ThemeParts parts{{}, trim(text)};
  while (parts.variables.size() < kMostThemeVariables) {
    Tokenizer tokens(parts.fallback);
    const Token call = tokens.next_word();
    if (!call.is_function("var") || tokens.next_word()) break;
    Tokenizer arguments(call.inside);
    const std::string_view name = arguments.next_word().text;
    if (!is_plain_variable_name(name)) break;
    parts.variables.push_back(name);
    parts.fallback = arguments.next_word().is(',') ? trim(arguments.rest()) : std::string_view();
  }
  return parts;
}

std::uint32_t add_theme(Themes& themes, std::span<const std::string_view> variables, std::uint32_t end,
                        Color color) {
  if (variables.empty()) return end;
  std::string text;
  for (const std::string_view name : variables) {
    text += fmt::format("{}var({}", text.empty() ? "" : ", ", name);
  }
  if (end == Themes::kCurrentColor) text += ", currentColor";
  if (end == kNone) text += ", " + fallback_text(color);
  text.append(variables.size(), ')');
  return themes.add(text, color.alpha);
}

}  // namespace pathflat::css
