#pragma once

#include "cli/options/settings.h"

namespace pathflat::cli {

/// Converts every input, and returns the exit status. Throws Error for what stops the whole run.
int run(const Settings& settings);

}  // namespace pathflat::cli
