#include "cli/files/path_resolver.h"

#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <climits>
#include <filesystem>

namespace pathflat::cli {
namespace {

constexpr int kMostLinks = 40;             // as many as Linux follows
constexpr std::size_t kMostFolders = 256;  // files come folder by folder

/// Where a link leads, in one step; nothing if the path is no link.
std::optional<std::string> follow_link(const std::string& path) {
  std::array<char, PATH_MAX> buffer;
  const ssize_t size = ::readlink(path.c_str(), buffer.data(), buffer.size());
  if (size <= 0) return std::nullopt;
  return path.substr(0, buffer[0] == '/' ? 0 : path.rfind('/') + 1)
      .append(buffer.data(), static_cast<std::size_t>(size));
}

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
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 &&
         (S_ISCHR(status.st_mode) || S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
}

std::string real_path(const std::string& path) {
  std::error_code error;
  const std::filesystem::path real =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
  return error ? path : real.string();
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
    struct stat status {};
    std::string found = ::stat((folder + '/').c_str(), &status) == 0
                            ? std::to_string(status.st_dev) + ':' + std::to_string(status.st_ino)
                            : identity(folder);
    if (identities_.size() >= kMostFolders) identities_.clear();
    known = identities_.emplace(folder, std::move(found)).first;
  }
  return known->second + real.substr(slash);
}

}  // namespace pathflat::cli
