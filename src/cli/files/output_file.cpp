#include "cli/files/output_file.h"

#include <cerrno>

#include "cli/files/overwrite.h"
#include "cli/files/path_resolver.h"
#include "cli/platform/extras.h"
#include "pathflat/base/error.h"
#include "pathflat/base/format.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kBlock = std::size_t{1} << 16;

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

/// `folder` ends in a slash. Another thread may be making it too.
bool make_folders(const std::string& folder) {
  const std::string path = folder.substr(0, folder.size() - 1);
  if (is_folder_path(folder) || make_folder(path)) return true;
  const bool has_parent = path.find('/') != std::string::npos;
  if (errno == ENOENT && has_parent && make_folders(folder_of(path)) && make_folder(path)) return true;
  if (errno != EEXIST) return false;
  const bool is_made = is_folder_path(folder);
  errno = ENOTDIR;
  return is_made;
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
  const auto status = status_of(path_);
  if (!status) return;
  is_device_ = status->kind != FileKind::regular;
  if (!is_device_) old_ = Descriptor(open_file(path_, OpenMode::read));
  state_ = old_ ? FileState::current : FileState::stale;
}

OutputFile::~OutputFile() {
  if (!draft_name_.empty()) remove_file(draft_name_);
}

void OutputFile::fail() const { throw_system_error("cannot write " + path_); }

bool OutputFile::continues_old(std::string_view bytes) {
  std::string block(std::min(bytes.size(), kBlock), '\0');
  for (; !bytes.empty(); bytes.remove_prefix(block.size())) {
    block.resize(std::min(bytes.size(), kBlock));
    if (read_some(old_.get(), block) != block.size() || !bytes.starts_with(block)) {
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
  if (!Uninterrupted::is_awaited() && write_all(inherited_.value_or(draft_.get()), bytes)) return;
  has_lost_reader_ = errno == EPIPE && inherited_ == kStandardOutput;
  if (!has_lost_reader_) fail();
}

void OutputFile::begin_new() {
  if (state_ == FileState::current) state_ = FileState::stale;
  if (mode_ == WriteMode::compare || has_begun_) return;
  if (!inherited_) create_draft();
  has_begun_ = true;
  const auto copy = [&](std::string_view block) {
    put(block);
    return true;
  };
  if (!read_blocks(old_.get(), 0, std::exchange(matched_, 0), copy)) fail();
  old_ = Descriptor();
}

/// A signal that came just before may already be ending the process from another thread.
std::string OutputFile::reserve_name() {
  while_named_.emplace();
  errno = EINTR;
  if (Uninterrupted::is_awaited()) fail();
  return hidden_name_in(folder_of(path_));
}

void OutputFile::create_draft() {
  if (is_device_) {
    draft_ = Descriptor(open_file(path_, OpenMode::write));
    if (!draft_) fail();
    return;
  }
  draft_ = Descriptor(open_nameless(folder_of(path_)));
  if (!draft_) {
    if (!make_folders(folder_of(path_))) fail();
    draft_ = Descriptor(open_nameless(folder_of(path_)));
  }
  if (!draft_) {
    const std::string name = reserve_name();
    draft_ = Descriptor(open_file(name, OpenMode::create));
    if (draft_) draft_name_ = name;
  }
  if (!draft_) fail();
  if (state_ != FileState::missing) is_like_old_ = take_after(path_, draft_.get());
}

/// The draft has its name by now, so that the content outlasts a crash halfway.
void OutputFile::overwrite_old() {
  const Overwritten result = overwrite(path_, draft_);
  if (result == Overwritten::not_at_all) fail();
  if (result == Overwritten::in_part) {
    throw_system_error(
        fmt::format("{} is damaged, and its new content is in {}", path_, std::exchange(draft_name_, {})));
  }
  draft_ = Descriptor();
  remove_file(std::exchange(draft_name_, {}));
  while_named_.reset();
}

void OutputFile::publish() {
  errno = EINTR;
  if (Uninterrupted::is_awaited()) fail();
  if (mode_ == WriteMode::replace_source && !flush_to_disk(draft_.get())) fail();
  if (draft_name_.empty()) {
    if (state_ == FileState::missing && give_name(draft_.get(), path_)) return;
    // A link cannot replace a file, but a rename can.
    const std::string name = reserve_name();
    if (!give_name(draft_.get(), name)) fail();
    draft_name_ = name;
  } else if (!confirm_written(draft_.get())) {
    fail();
  }
  if (mode_ == WriteMode::replace_source && !is_like_old_) return overwrite_old();
  if (!replace_file(draft_name_, path_)) fail();
  draft_name_.clear();
  while_named_.reset();
}

FileState OutputFile::commit() {
  if (char more = 0; state_ == FileState::current && read_some(old_.get(), {&more, 1}) == 0) return state_;
  begin_new();
  if (mode_ != WriteMode::compare && !is_device_) publish();
  return state_;
}

}  // namespace pathflat::cli
