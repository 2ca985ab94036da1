#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "pathflat/base/options.h"

namespace pathflat {

/// Opens XAML resources for ReadOptions::resources. A file is merged like an application's resources, and the
/// last one wins. A folder is where each Source is looked up. Nothing outside these paths is ever opened, and
/// no link inside a folder is followed.
///
/// Threads may share the result, which reads each file once. Throws Error for a path that cannot be read.
std::shared_ptr<const ResourceLibrary> open_resources(std::span<const std::string> paths);

/// The files that were named, and those in folders that reads have asked for so far.
std::vector<std::string> resource_files_read(const ResourceLibrary& library);

}  // namespace pathflat
