#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pathflat::xaml {

/// What the Source of a dictionary names.
struct SourceUri {
  enum class Base { referrer, project };

  std::string path;  ///< With forward slashes, and none in front.
  Base base = Base::referrer;
  std::string assembly{};  ///< Empty for the referrer's own project.

  /// Takes paths and pack, avares and ms-appx URIs. Nothing for what is no file of a project, such as a URL.
  static std::optional<SourceUri> parse(std::string_view text);
};

/// Undoes percent escapes, and turns backslashes into slashes.
std::string plain_path(std::string_view uri);

}  // namespace pathflat::xaml
