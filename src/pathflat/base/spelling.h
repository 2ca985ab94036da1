#pragma once

#include <cstddef>
#include <string_view>

namespace pathflat {

/// Levenshtein's, in any letter case. Only the start of a long name counts.
std::size_t edit_distance(std::string_view a, std::string_view b);

}  // namespace pathflat
