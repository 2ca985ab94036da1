#pragma once

#include "cli/options/arguments.h"

namespace pathflat::cli {

/// A path as the user wrote it, with '/' between its parts.
std::string with_slashes(std::string path);

/// For such a path.
bool is_absolute_path(std::string_view path);

/// Gives every path slashes. On Windows it also does what other systems' shells do: an input with * or ?
/// becomes the paths that match it, in order, or stays if there are none.
Arguments with_plain_paths(Arguments arguments);

}  // namespace pathflat::cli
