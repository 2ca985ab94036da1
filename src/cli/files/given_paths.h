#pragma once

#include "cli/options/arguments.h"

namespace pathflat::cli {

/// A path as the user wrote it, with '/' between its parts.
std::string with_slashes(std::string path);

/// For such a path.
bool is_absolute_path(std::string_view path);

/// Without "./" and doubled slashes.
std::string without_idle_steps(std::string_view path);

/// A folder in the current one by its way from there, if it was named from the root or through "..".
/// Any other stays as it is. Both end in a slash.
std::string from_current_folder(const std::string& folder);

/// Gives every path slashes. On Windows it also does what other systems' shells do: an input with * or ?
/// becomes the paths that match it, in order, or stays if there are none.
Arguments with_plain_paths(Arguments arguments);

}  // namespace pathflat::cli
