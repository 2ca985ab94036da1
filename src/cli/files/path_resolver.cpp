#include "cli/files/path_resolver.h"

#include <algorithm>
#include <atomic>
#include <charconv>

#include "cli/platform/files.h"
#include "cli/platform/process.h"
#include "pathflat/base/format.h"

namespace pathflat::cli {
namespace {

constexpr int kMostLinks = 40;             // as many as Linux follows
constexpr std::size_t kMostFolders = 256;  // files come folder by folder

}  // namespace

std::optional<int> descriptor_named_by(const std::string& path) {
  PathResolver resolver;
  std::optional<std::string> step = path;
  for (int i = 0; step && i < kMostLinks; ++i, step = follow_link(*step)) {
    const std::string name = step->substr(step->rfind('/') + 1);
    int number = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
    if (error == std::errc() && *end == '\0' && resolver.entry(*step) == resolver.entry("/dev/fd/" + name)) {
      return number;
    }
  }
  return std::nullopt;
}

bool is_stream(const std::string& path) {
  const auto status = status_of(path);
  return status && status->kind == FileKind::stream;
}

bool is_folder_path(const std::string& path) {
  const auto status = status_of(path);
  return status && status->kind == FileKind::folder;
}

bool is_within(const std::string& real, const std::string& folder) {
  return comparable_path(real + '/')
      .starts_with(comparable_path(folder.ends_with('/') ? folder : folder + '/'));
}

std::string hidden_name_in(const std::string& folder) {
  static std::atomic<unsigned> serial{0};
  return fmt::format("{}.pathflat-{}-{}.tmp", folder, process_id(), serial++);
}

std::string real_path(const std::string& path) {
  if (auto real = resolve_path(path)) return std::move(*real);
  const std::size_t last = path.find_last_not_of('/');
  if (last == std::string::npos || path == ".") return path;
  const std::size_t begin = path.rfind('/', last) + 1;
  const std::string name = path.substr(begin, last + 1 - begin);
  std::string real = real_path(begin == 0 ? "." : path.substr(0, begin));
  if (name == ".") return real;
  if (name == "..") return real.substr(0, std::max<std::size_t>(real.rfind('/'), 1));
  if (!real.ends_with('/')) real += '/';
  // A ".." may have led back to what exists.
  return resolve_path(real + name).value_or(real + name);
}

std::string PathResolver::entry(const std::string& path) {
  if (folders_.size() == kMostFolders) folders_.clear();
  const std::size_t name = path.rfind('/') + 1;
  auto& [folder, real] = *folders_.try_emplace(path.substr(0, name)).first;
  if (real.empty()) {
    real = real_path(folder + '.');
    if (!real.ends_with('/')) real += '/';
  }
  return real + path.substr(name);
}

std::string PathResolver::target(const std::string& link) {
  std::string path = entry(link);
  for (int i = 0; i < kMostLinks; ++i) {
    const auto next = follow_link(path);
    if (!next) break;
    path = entry(*next);
  }
  return path;
}

std::string PathResolver::identity(const std::string& real) {
  const std::size_t slash = real.rfind('/');
  if (slash == std::string::npos) return real;
  const std::string folder = real.substr(0, slash);
  auto known = identities_.find(folder);
  if (known == identities_.end()) {
    const auto status = status_of(folder + '/');
    std::string found =
        status ? fmt::format("{}:{}", status->id.device, status->id.number) : identity(folder);
    if (identities_.size() >= kMostFolders) identities_.clear();
    known = identities_.emplace(folder, std::move(found)).first;
  }
  return known->second + comparable_path(real.substr(slash));
}

}  // namespace pathflat::cli
