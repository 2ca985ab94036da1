#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pathflat {

/// The names for iconv that a declared encoding may stand for, in the order in which to try them. Programs
/// write the name of an old standard and mean its vendor's larger set, so that comes first, as in the WHATWG
/// Encoding Standard.
std::vector<std::string> charsets_for(std::string_view label);

}  // namespace pathflat
