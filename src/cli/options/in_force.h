#pragma once

#include "cli/options/arguments.h"

namespace pathflat::cli {

/// The command line over the config file over the preset. `format` is set if anything chooses one, and what
/// the command line did not say is suited to it.
Arguments options_in_force(const Arguments& given);

/// The same error, saying where the first option in its message came from, if not from the command line.
Error with_place(const Error& error, const Arguments& arguments);

}  // namespace pathflat::cli
