#include "cli/files/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <filesystem>

#include "cli/files/overwrite.h"
#include "cli/files/path_resolver.h"
#include "cli/files/platform.h"
#include "pathflat/base/error.h"
#include "pathflat/base/format.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kBlock = std::size_t{1} << 16;

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

std::string hidden_name_beside(const std::string& path) {
  static std::atomic<unsigned> serial{0};
  return fmt::format("{}.pathflat-{}-{}.tmp", folder_of(path), ::getpid(), serial++);
}

}  // namespace

OutputFile::OutputFile(std::string path, WriteMode mode, PathOrigin origin)
    : path_(std::move(path)), mode_(mode) {
  if (origin == PathOrigin::named) {
    inherited_ = descriptor_named_by(path_);
    is_device_ = inherited_.has_value();
    if (is_device_) return;
    if (!is_stream(path_)) path_ = real_path(path_);
  }
  struct stat status {};
  if (::stat(path_.c_str(), &status) != 0) return;
  is_device_ = !S_ISREG(status.st_mode);
  if (!is_device_) {
    old_ownership_ = {status.st_mode & 07777U, status.st_uid, status.st_gid, status.st_nlink};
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
  if (!Uninterrupted::is_awaited() && write_all(draft_.get(), bytes)) return;
  has_lost_reader_ = errno == EPIPE && inherited_ == STDOUT_FILENO;
  if (!has_lost_reader_) fail();
}

void OutputFile::begin_new() {
  if (state_ == FileState::current) state_ = FileState::stale;
  if (mode_ == WriteMode::compare || draft_) return;
  create_draft();
  const auto copy = [&](std::string_view block) {
    put(block);
    return true;
  };
  if (!read_blocks(old_.get(), 0, static_cast<off_t>(std::exchange(matched_, 0)), copy)) fail();
}

void OutputFile::create_draft() {
  if (is_device_) {
    draft_ = Descriptor(inherited_ ? ::dup(*inherited_) : ::open(path_.c_str(), O_WRONLY | O_CLOEXEC));
    if (!draft_) fail();
    return;
  }
  draft_ = open_nameless(folder_of(path_));
  if (!draft_) {
    std::error_code error;
    std::filesystem::create_directories(folder_of(path_), error);
    errno = error.value();
    if (error) fail();
    draft_ = open_nameless(folder_of(path_));
  }
  if (!draft_) {
    while_named_.emplace();
    const std::string name = hidden_name_beside(path_);
    draft_ = Descriptor(::open(name.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, kNewFilePermissions));
    if (draft_) draft_name_ = name;
  }
  if (!draft_) fail();
  if (old_ownership_) is_like_old_ = take_after_old(*old_ownership_);
}

bool OutputFile::take_after_old(const Ownership& old) {
  // Only root can give a file away, but a member can give it to a group.
  const bool has_group = ::fchown(draft_.get(), static_cast<uid_t>(-1), old.group) == 0;
  const bool has_attributes = old_ && copy_extended_attributes(old_, draft_);
  const bool has_user = ::fchown(draft_.get(), old.user, static_cast<gid_t>(-1)) == 0;
  const bool has_permissions = ::fchmod(draft_.get(), old.permissions) == 0;
  return has_group && has_attributes && has_user && has_permissions && old.links == 1;
}

/// The draft has its name by now, so that the content outlasts a crash halfway.
void OutputFile::overwrite_old() {
  const Overwritten result = overwrite(path_, draft_);
  if (result == Overwritten::not_at_all) fail();
  if (result == Overwritten::in_part) {
    throw_system_error(
        fmt::format("{} is damaged, and its new content is in {}", path_, std::exchange(draft_name_, {})));
  }
  ::unlink(std::exchange(draft_name_, {}).c_str());
  while_named_.reset();
}

void OutputFile::publish() {
  errno = EINTR;
  if (Uninterrupted::is_awaited()) fail();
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
  if (mode_ == WriteMode::replace_source && !is_like_old_) return overwrite_old();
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
