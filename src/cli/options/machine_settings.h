#pragma once

#include "cli/options/arguments.h"
#include "pathflat/base/options.h"

namespace pathflat::cli {

/// Reads the options for tracks, G-code and HPGL, and the operations. `write` has its format already.
void interpret_machine(const Arguments& arguments, ConvertOptions& convert, WriteOptions& write);

}  // namespace pathflat::cli
