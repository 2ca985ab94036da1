#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "cli/platform/extras.h"
#include "cli/platform/files.h"

namespace pathflat::cli {
namespace {

FileKind kind_of_mode(mode_t mode) {
  if (S_ISREG(mode)) return FileKind::regular;
  if (S_ISDIR(mode)) return FileKind::folder;
  if (S_ISLNK(mode)) return FileKind::link;
  return S_ISCHR(mode) || S_ISFIFO(mode) || S_ISSOCK(mode) ? FileKind::stream : FileKind::other;
}

std::optional<FileStatus> status_from(int result, const struct stat& status) {
  if (result != 0) return std::nullopt;
  return FileStatus{kind_of_mode(status.st_mode),
                    static_cast<std::uint64_t>(status.st_size),
                    {status.st_dev, status.st_ino}};
}

/// Whoever shares a descriptor with us may have made it non-blocking, so this waits for the event.
template <class Call>
std::ptrdiff_t until_ready(int descriptor, short event, Call&& call) {
  for (;;) {
    const ssize_t count = call();
    if (count >= 0 || (errno != EAGAIN && errno != EINTR)) return count;
    pollfd wanted{descriptor, event, 0};
    if (errno == EAGAIN && ::poll(&wanted, 1, -1) < 0 && errno != EINTR) return -1;
  }
}

}  // namespace

PathStyle path_style() { return PathStyle::posix; }

std::string comparable_path(std::string path) { return path; }

std::optional<FileStatus> status_of(const std::string& path, Links links) {
  struct stat status {};
  return status_from((links == Links::follow ? ::stat : ::lstat)(path.c_str(), &status), status);
}

std::optional<FileStatus> status_of(int descriptor) {
  struct stat status {};
  return status_from(::fstat(descriptor, &status), status);
}

std::optional<std::vector<FolderEntry>> list_folder(const std::string& path) {
  const std::unique_ptr<DIR, int (*)(DIR*)> directory(::opendir(path.c_str()), ::closedir);
  if (!directory) return std::nullopt;
  std::vector<FolderEntry> entries;
  for (errno = 0; const dirent* entry = ::readdir(directory.get()); errno = 0) {
    const std::string_view name = entry->d_name;
    if (name == "." || name == "..") continue;
    entries.push_back({std::string(name), std::nullopt});
    if (entry->d_type != DT_UNKNOWN) entries.back().kind = kind_of_mode(DTTOIF(mode_t{entry->d_type}));
  }
  return errno == 0 ? std::optional(std::move(entries)) : std::nullopt;
}

std::optional<std::string> follow_link(const std::string& path) {
  std::array<char, PATH_MAX> buffer;
  const ssize_t size = ::readlink(path.c_str(), buffer.data(), buffer.size());
  if (size <= 0) return std::nullopt;
  return path.substr(0, buffer[0] == '/' ? 0 : path.rfind('/') + 1)
      .append(buffer.data(), static_cast<std::size_t>(size));
}

std::optional<std::string> resolve_path(const std::string& path) {
  std::array<char, PATH_MAX> buffer;
  return ::realpath(path.c_str(), buffer.data()) ? std::optional<std::string>(buffer.data()) : std::nullopt;
}

std::string standard_input_path() { return "/dev/stdin"; }

std::string temporary_folder() {
  const char* folder = std::getenv("TMPDIR");
  return std::string(folder != nullptr && *folder != '\0' ? folder : "/tmp") + '/';
}

bool make_folder(const std::string& path) { return ::mkdir(path.c_str(), 0777) == 0; }

bool remove_file(const std::string& path) { return ::unlink(path.c_str()) == 0; }

bool replace_file(const std::string& from, const std::string& to) {
  return std::rename(from.c_str(), to.c_str()) == 0;
}

int open_file(const std::string& path, OpenMode mode) {
  const int flags = mode == OpenMode::read    ? O_RDONLY
                    : mode == OpenMode::write ? O_WRONLY
                                              : O_CREAT | O_EXCL | O_RDWR;
  return ::open(path.c_str(), flags | O_CLOEXEC, mode == OpenMode::create_private ? 0600 : 0666);
}

void close_file(int descriptor) { ::close(descriptor); }

std::ptrdiff_t read_once(int descriptor, std::span<char> buffer, Offset offset) {
  return until_ready(descriptor, POLLIN, [&] {
    return offset ? ::pread(descriptor, buffer.data(), buffer.size(), static_cast<off_t>(*offset))
                  : ::read(descriptor, buffer.data(), buffer.size());
  });
}

std::ptrdiff_t write_once(int descriptor, std::string_view bytes, Offset offset) {
  return until_ready(descriptor, POLLOUT, [&] {
    return offset ? ::pwrite(descriptor, bytes.data(), bytes.size(), static_cast<off_t>(*offset))
                  : ::write(descriptor, bytes.data(), bytes.size());
  });
}

bool resize_file(int descriptor, std::uint64_t size) {
  return ::ftruncate(descriptor, static_cast<off_t>(size)) == 0;
}

bool flush_to_disk(int descriptor) { return ::fsync(descriptor) == 0; }

bool confirm_written(int descriptor) { return ::close(::dup(descriptor)) == 0; }

bool is_terminal(int descriptor) { return ::isatty(descriptor) != 0; }

bool take_after(const std::string& old_path, int draft) {
  struct stat old {};
  if (::stat(old_path.c_str(), &old) != 0) return false;
  // Only root can give a file away, but a member can give it to a group.
  const bool has_group = ::fchown(draft, static_cast<uid_t>(-1), old.st_gid) == 0;
  const bool has_attributes = copy_extended_attributes(old_path, draft);
  const bool has_user = ::fchown(draft, old.st_uid, static_cast<gid_t>(-1)) == 0;
  const bool has_permissions = ::fchmod(draft, old.st_mode & 07777U) == 0;
  return has_group && has_attributes && has_user && has_permissions && old.st_nlink == 1;
}

}  // namespace pathflat::cli
