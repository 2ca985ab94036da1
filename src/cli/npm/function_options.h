#pragma once

#include <algorithm>

#include "cli/options/option_table.h"

namespace pathflat::cli {

/// Whether the npm package's functions take the option. They have no files, and no terminal to print on.
inline bool suits_function(const OptionSpec& spec) {
  constexpr std::string_view kOthers[] = {"data", "in-place", "null",   "jobs",  "check",      "stats",
                                          "help", "version",  "bundle", "prune", "show-config"};
  return !spec.takes_path() && std::ranges::count(kOthers, spec.name) == 0;
}

}  // namespace pathflat::cli
