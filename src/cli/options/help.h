#pragma once

#include <string>

namespace pathflat::cli {

/// One screen of 80 by 24.
std::string short_help_text();
std::string help_text();

}  // namespace pathflat::cli
