#pragma once

#include <memory>
#include <mutex>

#include "pathflat/parse/xaml/project/catalog.h"
#include "pathflat/parse/xaml/project/markup_file.h"

namespace pathflat {

/// The files behind --resources. Each is read when it is first needed, and kept.
class ResourceLibrary {
 public:
  struct File {
    std::string name;  ///< For messages: its path, by way of what the user named.
    std::unique_ptr<const xml::Document> document{};
    std::unique_ptr<const xaml::MarkupFile> markup{};  ///< Null if the file cannot be read.
    std::string failure{};                             ///< Then this says why.
    Diagnostics diagnostics{};
  };

  explicit ResourceLibrary(std::span<const std::string> paths);

  /// The files that stand for the application's resources. The last one wins.
  [[nodiscard]] std::span<const File* const> application() const { return application_; }
  /// The file that a Source names in the file at a path. Null if it is none of those that may be opened.
  [[nodiscard]] const File* find(std::string_view source, const std::string& referrer) const;
  /// The bytes of the file that a FontUri names, by the same rules.
  [[nodiscard]] std::optional<std::string> read_font(std::string_view uri, const std::string& referrer) const;
  /// The named files, and those that have been found so far.
  [[nodiscard]] std::vector<std::string> paths_read() const;

 private:
  const std::string* locate(std::string_view source, const std::string& referrer) const;
  const File& load(const std::string& path) const;

  std::vector<std::string> named_files_;
  std::vector<std::string> folders_;
  std::vector<std::pair<std::string, std::string>> spellings_;  ///< Each canonical path, and as it was given.
  std::vector<const File*> application_;

  mutable std::mutex mutex_;  ///< For all below.
  mutable std::optional<xaml::Catalog> catalog_;
  mutable std::map<std::string, File> files_;
  mutable std::map<std::pair<std::string, std::string>, const std::string*> found_;
};

}  // namespace pathflat
