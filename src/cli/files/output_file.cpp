#include "cli/files/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <filesystem>

#include "pathflat/base/format.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kBlock = std::size_t{1} << 16;
constexpr mode_t kNewFilePermissions = 0666;  // less the umask

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

std::string hidden_name_beside(const std::string& path) {
  static std::atomic<unsigned> serial{0};
  return fmt::format("{}.pathflat-{}-{}.tmp", folder_of(path), ::getpid(), serial++);
}

Descriptor open_nameless([[maybe_unused]] const std::string& folder) {
#ifdef O_TMPFILE
  static const bool can_name_later = ::access("/proc/self/fd", X_OK) == 0;
  if (can_name_later) {
    return Descriptor(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kNewFilePermissions));
  }
#endif
  return Descriptor();
}

bool give_name(const Descriptor& nameless, const std::string& path) {
  return ::linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", nameless.get()).c_str(), AT_FDCWD, path.c_str(),
                  AT_SYMLINK_FOLLOW) == 0;
}

}  // namespace

OutputFile::OutputFile(std::string path, WriteMode mode) : path_(std::move(path)), mode_(mode) {
  struct stat status {};
  if (::stat(path_.c_str(), &status) != 0) return;
  is_device_ = !S_ISREG(status.st_mode);
  if (!is_device_) {
    old_ownership_ = {status.st_mode & 07777U, status.st_uid, status.st_gid};
    old_ = Descriptor(::open(path_.c_str(), O_RDONLY | O_CLOEXEC));
  }
  state_ = old_ ? FileState::current : FileState::stale;
}

OutputFile::~OutputFile() {
  if (!draft_name_.empty()) ::unlink(draft_name_.c_str());
}

void OutputFile::fail() const { throw_system_error("cannot write " + path_); }

bool OutputFile::continues_old(std::string_view bytes) {
  std::string block(std::min(bytes.size(), kBlock), '\0');
  for (; !bytes.empty(); bytes.remove_prefix(block.size())) {
    block.resize(std::min(bytes.size(), kBlock));
    if (read_some(old_.get(), block.data(), block.size()) != block.size() || !bytes.starts_with(block)) {
      return false;
    }
  }
  return true;
}

void OutputFile::append(std::string_view bytes) {
  if (state_ == FileState::current && continues_old(bytes)) {
    matched_ += bytes.size();
    return;
  }
  begin_new();
  if (mode_ != WriteMode::compare) put(bytes);
}

void OutputFile::put(std::string_view bytes) {
  if (Uninterrupted::is_awaited()) errno = EINTR;
  if (Uninterrupted::is_awaited() || !write_all(draft_.get(), bytes)) fail();
}

void OutputFile::begin_new() {
  if (state_ == FileState::current) state_ = FileState::stale;
  if (mode_ == WriteMode::compare || draft_) return;
  create_draft();
  if (matched_ > 0 && ::lseek(old_.get(), 0, SEEK_SET) != 0) fail();
  for (std::string block; matched_ > 0; matched_ -= block.size()) {
    block.resize(std::min(matched_, kBlock));
    if (read_some(old_.get(), block.data(), block.size()) != block.size()) fail();
    put(block);
  }
}

void OutputFile::create_draft() {
  draft_ =
      is_device_ ? Descriptor(::open(path_.c_str(), O_WRONLY | O_CLOEXEC)) : open_nameless(folder_of(path_));
  if (!draft_ && !is_device_) {
    std::error_code error;
    std::filesystem::create_directories(folder_of(path_), error);
    errno = error.value();
    if (error) fail();
    draft_ = open_nameless(folder_of(path_));
  }
  if (!draft_ && !is_device_) {
    while_named_.emplace();
    const std::string name = hidden_name_beside(path_);
    draft_ = Descriptor(::open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kNewFilePermissions));
    if (draft_) draft_name_ = name;
  }
  if (!draft_) fail();
  if (!old_ownership_) return;
  // Only root can give a file away, and some file systems have no permissions. The content matters more.
  std::ignore = ::fchown(draft_.get(), old_ownership_->user, old_ownership_->group);
  std::ignore = ::fchmod(draft_.get(), old_ownership_->permissions);
}

void OutputFile::publish() {
  if (mode_ == WriteMode::replace_source && ::fsync(draft_.get()) != 0) fail();
  if (draft_name_.empty()) {
    if (state_ == FileState::missing && give_name(draft_, path_)) return;
    // A link cannot replace a file, but a rename can.
    while_named_.emplace();
    const std::string name = hidden_name_beside(path_);
    if (!give_name(draft_, name)) fail();
    draft_name_ = name;
  } else if (::close(::dup(draft_.get())) != 0) {
    fail();  // a network file system reports a full disk only now
  }
  if (::rename(draft_name_.c_str(), path_.c_str()) != 0) fail();
  draft_name_.clear();
  while_named_.reset();
}

FileState OutputFile::commit() {
  if (char more = 0; state_ == FileState::current && read_some(old_.get(), &more, 1) == 0) return state_;
  begin_new();
  if (mode_ != WriteMode::compare && !is_device_) publish();
  return state_;
}

}  // namespace pathflat::cli
