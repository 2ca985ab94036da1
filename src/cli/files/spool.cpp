#include "cli/files/spool.h"

#include "cli/files/path_resolver.h"
#include "cli/files/signals.h"

namespace pathflat::cli {
namespace {

Descriptor open_temporary() {
  const std::string name = hidden_name_in(temporary_folder());
  const Uninterrupted while_named;
  Descriptor file(open_file(name, OpenMode::create_private));
  if (file) remove_file(name);
  return file;
}

}  // namespace

bool Spool::spill(std::string_view bytes) {
  if (can_spill_ && !file_) file_ = open_temporary();
  can_spill_ = can_spill_ && file_ && write_all(file_.get(), bytes);
  if (can_spill_) spilled_ += bytes.size();
  return can_spill_;
}

void Spool::append(std::string_view bytes) {
  if (size() + bytes.size() > kMemoryBytes && spill(last_)) {
    std::string().swap(last_);
    if (spill(bytes)) return;
  }
  last_ += bytes;
}

bool Spool::play(const std::function<bool(std::string_view)>& take) const {
  bool is_wanted = true;
  const auto pass_on = [&](std::string_view block) { return is_wanted = take(block); };
  if (!read_blocks(file_.get(), 0, spilled_, pass_on) && is_wanted) {
    throw_system_error("cannot read back a temporary file");
  }
  return is_wanted && (last_.empty() || take(last_));
}

}  // namespace pathflat::cli
