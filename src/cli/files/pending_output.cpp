#include "cli/files/pending_output.h"

#include <utility>

namespace pathflat::cli {

OutputFile& PendingOutput::file() {
  if (!file_) file_ = std::make_unique<OutputFile>(path_, mode_, origin_);
  return *file_;
}

void PendingOutput::append(std::string_view bytes) {
  // A file's draft is unseen too. It is begun only for a large output, since it takes a descriptor and makes
  // folders.
  const bool is_large = file_ || held_.size() + bytes.size() > Spool::kMemoryBytes;
  if (path_.empty() || !is_large || file().is_device()) return held_.append(bytes);
  pass_on_held();
  file().append(bytes);
}

void PendingOutput::pass_on_held() {
  std::exchange(held_, {}).play([&](std::string_view block) {
    file().append(block);
    return !file().has_lost_reader();
  });
}

FileState PendingOutput::commit() {
  pass_on_held();
  const FileState state = file().commit();
  file_.reset();
  return state;
}

}  // namespace pathflat::cli
