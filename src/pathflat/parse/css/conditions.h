#pragma once

#include <optional>
#include <string_view>

#include "pathflat/geometry/point.h"

// The conditions of @media and @supports. The answer is nothing where it cannot be told.
namespace pathflat::css {

/// For a picture on a screen, with the light colour scheme and no other preference. `window` is its size in
/// pixels, if it has one.
std::optional<bool> media_applies(std::string_view queries, std::optional<Vector> window);

/// Takes every declaration as supported, but for those with the prefix of another engine than WebKit's.
std::optional<bool> is_supported(std::string_view condition);

}  // namespace pathflat::css
