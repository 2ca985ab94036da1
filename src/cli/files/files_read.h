#pragma once

#include <string>
#include <vector>

#include "cli/options/settings.h"

// The files that a run reads besides its inputs. No output may replace one.
namespace pathflat::cli {

/// The config file, the list, the given fonts, and the other fonts and resources that are known by now.
std::vector<std::string> other_files_read(const Settings& settings);

/// Throws a usage error if the path leads to a font or a resource that a drawing has turned out to need.
void refuse_if_read(const Settings& settings, const std::string& output);

[[noreturn]] void refuse_replacing(const std::string& other_file);

}  // namespace pathflat::cli
