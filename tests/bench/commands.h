#pragma once

#include "bench/timing.h"

namespace pathflat::bench {

/// Runs a command with its output thrown away.
void run(std::vector<std::string> words);

Task command(std::vector<std::string> words, std::initializer_list<std::string> more = {});

}  // namespace pathflat::bench
