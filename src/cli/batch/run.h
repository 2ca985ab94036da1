#pragma once

#include "cli/options/settings.h"

namespace pathflat::cli {

/// Converts every input, and returns the exit status. Throws Error for what stops the whole run.
int run(const Settings& settings);

/// Returns false if the reader has gone, as after "| head".
bool write_to_standard_output(std::string_view bytes);

}  // namespace pathflat::cli
