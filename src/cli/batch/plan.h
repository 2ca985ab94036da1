#pragma once

#include "cli/options/settings.h"

namespace pathflat::cli {

/// Walks the inputs before anything is written, and returns how many there are. Throws Error if an output
/// would overwrite a file that the run reads, or two would share a path. It keeps about 100 bytes for each
/// file.
std::size_t check_plan(const Settings& settings, std::string_view list);

}  // namespace pathflat::cli
