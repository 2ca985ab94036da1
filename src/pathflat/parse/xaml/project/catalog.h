#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "pathflat/parse/xaml/project/source_uri.h"

namespace pathflat::xaml {

/// The markup and font files that the user has named, or whose folders. A Source only chooses among them, and
/// never reaches the file system, so nothing else can be opened. All paths are canonical.
class Catalog {
 public:
  Catalog(std::span<const std::string> files, std::vector<std::string> folders);

  /// The file that a URI means in the referrer, which is empty if it is no file. Null if there is none.
  [[nodiscard]] const std::string* find(const SourceUri& uri, const std::string& referrer) const;

 private:
  void add_folder(const std::string& top);
  /// In any letter case, as on Windows, though the exact one is preferred.
  [[nodiscard]] const std::string* at(const std::string& folder, const std::string& path) const;
  /// The folders that the URI may start from, the likeliest first.
  [[nodiscard]] std::vector<std::string> bases(const SourceUri& uri, const std::string& referrer) const;
  [[nodiscard]] const std::string* ending_in(const std::string& path) const;

  std::vector<std::string> folders_;
  /// By their paths in lower case and backwards, so that those with one ending are neighbours.
  std::multimap<std::string, std::string> files_;
  /// Folders, and the names of the project files in them.
  std::multimap<std::string, std::string> projects_;
};

}  // namespace pathflat::xaml
