#pragma once

#include <span>

#include "pathflat/scene/themes.h"

// Themed paint as CSS spells it: var(--first, var(--second, fallback)).
namespace pathflat::css {

/// Every shape repeats its theme in the output, so its size is bounded.
constexpr std::size_t kMostThemeVariables = 8;

struct ThemeParts {
  std::vector<std::string_view> variables;  ///< Outermost first. Their names are short, and need no escapes.
  std::string_view fallback;                ///< What is left inside them, which may be nothing.
};

ThemeParts split_theme(std::string_view text);

/// The theme that tries the variables in turn, and then ends in Themes::kUnset, in Themes::kCurrentColor or,
/// for kNone, in the colour. Its text is made anew, so nothing else of the input can get into it.
std::uint32_t add_theme(Themes& themes, std::span<const std::string_view> variables, std::uint32_t end,
                        Color color);

}  // namespace pathflat::css
