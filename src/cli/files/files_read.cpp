#include "cli/files/files_read.h"

#include "cli/files/path_resolver.h"
#include "cli/platform/files.h"
#include "pathflat/base/format.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {

std::vector<std::string> other_files_read(const Settings& settings) {
  std::vector<std::string> paths = given_font_files(settings.fonts);
  for (const std::string& path : settings.named_reads) {
    if (!is_folder_path(path)) paths.push_back(path);
  }
  for (std::string& path : files_read(settings.read)) paths.push_back(std::move(path));
  return paths;
}

void refuse_if_read(const Settings& settings, const std::string& output) {
  const auto old = status_of(output);
  if (!old || old->kind != FileKind::regular) return;
  for (const std::string& path : files_read(settings.read)) {
    if (const auto status = status_of(path); status && status->id == old->id) refuse_replacing(path);
  }
}

void refuse_replacing(const std::string& other_file) {
  usage_error(fmt::format("an output would overwrite {}, which the run reads; choose another", other_file));
}

}  // namespace pathflat::cli
