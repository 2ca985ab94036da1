#pragma once

#include <memory>
#include <string>
#include <vector>

#include "pathflat/base/options.h"

namespace pathflat {

enum class SystemFonts { use, ignore };

struct FontOptions {
  std::vector<std::string> paths{};  ///< Font files, or folders of them. They come before the system's fonts.
  SystemFonts system = SystemFonts::use;
};

/// The fonts for `ReadOptions::fonts`. Nothing is read until a drawing has text; from then on fonts and
/// outlines are cached. Any number of threads may share it. Throws Error if a path does not exist.
std::shared_ptr<const FontLibrary> open_fonts(const FontOptions& options);

/// The files at `options.paths` that are fonts, and not drawings beside them.
std::vector<std::string> given_font_files(const FontOptions& options);

}  // namespace pathflat
