#include "pathflat/text/font_files.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>

#include "pathflat/base/paths.h"
#include "pathflat/base/text.h"
#include "pathflat/text/limits.h"

namespace pathflat::text {

bool is_svg_file(const std::string& path) { return to_lower(path).ends_with(".svg"); }

std::vector<std::string> font_files_at(const std::string& path) {
  namespace fs = std::filesystem;
  constexpr std::string_view kEndings[] = {".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2", ".svg"};
  std::error_code error;
  if (!fs::is_directory(to_file_path(path), error)) return {path};
  std::vector<std::string> files;
  for (fs::recursive_directory_iterator entry(to_file_path(path),
                                              fs::directory_options::skip_permission_denied, error);
       entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    const std::string ending = to_lower(from_file_path(entry->path().extension()));
    if (std::ranges::find(kEndings, ending) != std::end(kEndings) && entry->is_regular_file(error)) {
      files.push_back(from_file_path(entry->path()));
    }
  }
  std::ranges::sort(files);
  // A web font comes in several formats, of which SVG is the poorest.
  std::ranges::stable_sort(files, {}, is_svg_file);
  return files;
}

std::string font_file_bytes(const std::string& path) {
  std::error_code error;
  if (std::filesystem::file_size(to_file_path(path), error) > limits::kEmbeddedFontBytes) return {};
  std::ifstream file(to_file_path(path), std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace pathflat::text
