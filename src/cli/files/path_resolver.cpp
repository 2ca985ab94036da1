#include "cli/files/path_resolver.h"

#include <unistd.h>

#include <array>
#include <climits>
#include <filesystem>

namespace pathflat::cli {

std::string real_path(const std::string& path) {
  std::error_code error;
  const std::filesystem::path real =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
  return error ? path : real.string();
}

std::string PathResolver::entry(const std::string& path) {
  constexpr std::size_t kMostFolders = 256;  // files come folder by folder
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
  constexpr int kMostLinks = 40;  // as many as Linux follows
  std::string path = entry(link);
  std::array<char, PATH_MAX> buffer;
  for (int i = 0; i < kMostLinks; ++i) {
    const ssize_t size = ::readlink(path.c_str(), buffer.data(), buffer.size());
    if (size <= 0) break;
    path.resize(buffer[0] == '/' ? 0 : path.rfind('/') + 1);
    path = entry(path.append(buffer.data(), static_cast<std::size_t>(size)));
  }
  return path;
}

}  // namespace pathflat::cli
