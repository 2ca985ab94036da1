#pragma once

#include <map>

#include "pathflat/text/typesetter.h"

namespace pathflat::xaml {

/// The fonts of one input.
class Fonts {
 public:
  Fonts(const ReadOptions& options, Diagnostics& diagnostics)
      : options_(options), diagnostics_(diagnostics) {}

  /// Made at its first use. When text is dropped it only measures, and says nothing.
  text::Typesetter& typesetter();

  /// A family that stands for the very file that a FontUri names in the file at `referrer`: one in a folder
  /// of --resources, or else a given or installed font with the same file name.
  std::optional<std::string> family_of_file(std::string_view uri, const std::string& referrer, int line);

 private:
  const ReadOptions& options_;
  Diagnostics& diagnostics_;
  Diagnostics unheeded_;
  std::optional<text::Typesetter> typesetter_;
  std::map<std::pair<std::string, std::string>, std::optional<std::string>> families_;
};

/// "arial.ttf" for "C:\Windows\Fonts\arial.ttf".
std::string font_file_name(std::string_view uri);

}  // namespace pathflat::xaml
