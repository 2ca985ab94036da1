#pragma once

#include <string>

#include "cli/options/arguments.h"

namespace pathflat::cli {

/// A config file of the options in force, which gives the same bytes wherever it is saved. Throws a usage
/// error for options that a run would refuse.
std::string shown_config(const Arguments& given);

}  // namespace pathflat::cli
