#pragma once

#include <optional>
#include <string>
#include <unordered_map>

namespace pathflat::cli {

/// The absolute path without links, as far as it exists.
std::string real_path(const std::string& path);

/// The descriptor of this process that the path leads to, as /dev/stdout leads to 1.
std::optional<int> descriptor_named_by(const std::string& path);

/// Whether the path leads to a pipe, a socket, a terminal or the like, where writing destroys nothing.
bool is_stream(const std::string& path);

bool is_folder_path(const std::string& path);

/// Whether one real path is the other, or lies below it.
bool is_within(const std::string& real, const std::string& folder);

/// A path for a temporary file, which no other call and no other process gives. `folder` ends in a slash.
std::string hidden_name_in(const std::string& folder);

/// Resolves many paths. It remembers their folders, since `real_path` asks the system about each part again.
class PathResolver {
 public:
  /// The real path of the folder, and then the name as it is.
  std::string entry(const std::string& path);
  /// The same for the file that a link leads to in the end.
  std::string target(const std::string& link);

  /// Equal for two real paths just if they are one entry of one folder, even through different mounts or in
  /// another letter case.
  std::string identity(const std::string& real);

 private:
  std::unordered_map<std::string, std::string> folders_;
  std::unordered_map<std::string, std::string> identities_;
};

}  // namespace pathflat::cli
