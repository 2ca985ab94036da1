#pragma once

#include <string>
#include <string_view>

#include "cli/options/arguments.h"

namespace pathflat::cli {

/// The options and operations of a TOML file. Throws a usage error with the file and the line.
Arguments read_config(const std::string& path);

/// A file that comes with a project must not choose what is read, overwritten or removed.
bool is_for_command_line_only(std::string_view name);

}  // namespace pathflat::cli
