#pragma once

#include <optional>
#include <string>
#include <string_view>

// How things are spelled in TOML, for writing a config file and for mending one.
namespace pathflat::cli {

/// In double quotes, with escapes.
std::string toml_string(std::string_view text);

/// Whether it is digits with perhaps a minus and a point, as TOML takes them without quotes.
bool is_toml_decimal(std::string_view text);

/// What to write in place of a line that is not TOML, if the slip is an ordinary one.
std::optional<std::string> advice_for_line(std::string_view line);

}  // namespace pathflat::cli
