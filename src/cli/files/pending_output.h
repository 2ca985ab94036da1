#pragma once

#include <memory>

#include "cli/files/output_file.h"
#include "cli/files/spool.h"

namespace pathflat::cli {

/// An output of a job that may yet fail. Nothing of it is seen before `commit`.
class PendingOutput {
 public:
  /// An empty path stands for the stream that all inputs share, which takes the bytes by `release`.
  PendingOutput(std::string path, WriteMode mode, PathOrigin origin)
      : path_(std::move(path)), mode_(mode), origin_(origin) {}

  [[nodiscard]] const std::string& path() const { return path_; }
  void append(std::string_view bytes);
  FileState commit();
  Spool release() { return std::move(held_); }

 private:
  OutputFile& file();
  void pass_on_held();

  std::string path_;
  WriteMode mode_;
  PathOrigin origin_;
  Spool held_;
  std::unique_ptr<OutputFile> file_;
};

}  // namespace pathflat::cli
