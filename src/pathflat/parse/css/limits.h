#pragma once

#include <cstddef>

// docs/reference/svg.md lists these for users.
namespace pathflat::css {

/// Rules in rules, and functions in functions. Each level is parsed by a recursive call.
constexpr int kDeepestNesting = 32;
/// In one selector, with those of the rules around it and of its longest argument. Matching recurses for
/// each.
constexpr std::size_t kMostSelectorTests = 128;
/// Variables that are defined by other variables, and fallbacks in fallbacks.
constexpr int kDeepestVariable = 256;
/// One value, once its variables are substituted.
constexpr std::size_t kMostValueBytes = std::size_t{1} << 20;

}  // namespace pathflat::css
