#pragma once

#include <string>
#include <unordered_map>

namespace pathflat::cli {

/// The absolute path without links, as far as it exists.
std::string real_path(const std::string& path);

/// Resolves many paths. It remembers their folders, since `real_path` asks the system about each part again.
class PathResolver {
 public:
  /// The real path of the folder, and then the name as it is.
  std::string entry(const std::string& path);
  /// The same for the file that a link leads to in the end.
  std::string target(const std::string& link);

 private:
  std::unordered_map<std::string, std::string> folders_;
};

}  // namespace pathflat::cli
