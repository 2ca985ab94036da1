#pragma once

#include "cli/options/arguments.h"

namespace pathflat::cli {

/// Adds the options and operations of the file that --config names, but for options that are given already.
/// Throws a usage error with the file and the line.
Arguments with_config(Arguments arguments);

/// The same error, with the file and line of the first option in its message that came from a config file.
Error with_place(const Error& error, const Arguments& arguments);

}  // namespace pathflat::cli
