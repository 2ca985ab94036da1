#pragma once

#include <string>
#include <string_view>

namespace pathflat {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

/// Stops as soon as the result is longer than `limit`.
std::string gunzip(std::string_view bytes, std::size_t limit);
/// With no time stamp and one name for every system, so that equal texts give equal bytes.
std::string gzip(std::string_view text);

}  // namespace pathflat
