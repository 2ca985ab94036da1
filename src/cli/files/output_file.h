#pragma once

#include "cli/files/descriptor.h"
#include "cli/files/signals.h"

namespace pathflat::cli {

enum class WriteMode {
  compare,  ///< Only find out whether the file is up to date.
  replace,
  replace_source,  ///< The old content cannot be made again, so the new must be on the disk before it goes.
};

enum class PathOrigin {
  derived,  ///< From an input's name. A link there is replaced, since it may lead anywhere.
  named,    ///< By the user, outright. A link is written through, also one to a descriptor, such as
            ///< /dev/stdout.
};

/// What was at the path before.
enum class FileState { current, stale, missing };

/// A file that is written whole or not at all, and left alone if it would not change.
///
/// The new content goes to a file without a name, which takes the path's place at `commit`. Where the file
/// system has no such files, a hidden one stands in. A device or a pipe is written directly. A source that a
/// new file cannot stand in for, by its owner, rights or hard links, is overwritten from the finished draft.
class OutputFile {
 public:
  OutputFile(std::string path, WriteMode mode, PathOrigin origin);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void append(std::string_view bytes);
  FileState commit();

  [[nodiscard]] bool is_device() const { return is_device_; }
  [[nodiscard]] bool has_old_content() const { return !is_device_ && state_ != FileState::missing; }
  /// Whether this is standard output and its reader has gone, as after "| head".
  [[nodiscard]] bool has_lost_reader() const { return has_lost_reader_; }

 private:
  void overwrite_old();
  bool continues_old(std::string_view bytes);
  void begin_new();
  void create_draft();
  std::string reserve_name();
  void put(std::string_view bytes);
  void publish();
  [[noreturn]] void fail() const;

  std::string path_;
  WriteMode mode_;
  FileState state_ = FileState::missing;
  Descriptor old_;
  std::uint64_t matched_ = 0;     ///< So much of the old file equals the new content.
  std::optional<int> inherited_;  ///< The open descriptor that the path stands for.
  bool is_device_ = false;
  bool has_begun_ = false;
  bool is_like_old_ = true;
  bool has_lost_reader_ = false;
  /// It outlives `draft_`, since on Windows a removed file keeps its name until it is closed.
  std::optional<Uninterrupted> while_named_;
  Descriptor draft_;
  std::string draft_name_;
};

}  // namespace pathflat::cli
