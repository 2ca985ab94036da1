#pragma once

#include <string>

namespace pathflat::cli {

std::string help_text();

}  // namespace pathflat::cli
