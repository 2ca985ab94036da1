#pragma once

#include <string>
#include <vector>

#include "cli/options/settings.h"

// The files that a run reads besides its inputs. No output may replace one.
namespace pathflat::cli {

/// Those that are known beforehand: the config file, the list, the given fonts and the named resources.
std::vector<std::string> files_named_for_reading(const Settings& settings);

/// Throws a usage error if the path leads to a font or a resource that a drawing has turned out to need.
void refuse_if_read(const Settings& settings, const std::string& output);

}  // namespace pathflat::cli
