#include <filesystem>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/paths.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/svg/text/svg_font.h"
#include "pathflat/text/font_files.h"
#include "pathflat/text/font_library.h"

namespace pathflat {

// It stands above `text` and `parse`, since it hands the one a reader from the other.
std::shared_ptr<const FontLibrary> open_fonts(const FontOptions& options) {
  for (const std::string& path : options.paths) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(to_file_path(path), error) &&
        !std::filesystem::is_directory(to_file_path(path), error)) {
      throw Error(Error::Cause::options,
                  fmt::format("there is no font file or folder '{}'", printable(path)));
    }
  }
  return std::make_shared<const FontLibrary>(options, svg::read_svg_font_file);
}

std::vector<std::string> given_font_files(const FontOptions& options) {
  std::vector<std::string> files;
  for (const std::string& path : options.paths) {
    for (const std::string& file : text::font_files_at(path)) {
      if (file == path || !text::is_svg_file(file) ||
          !svg::read_svg_font_file(text::font_file_bytes(file)).empty()) {
        files.push_back(file);
      }
    }
  }
  return files;
}

}  // namespace pathflat
