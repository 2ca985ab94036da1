#include "cli/files/overwrite.h"

#include <algorithm>
#include <cerrno>

namespace pathflat::cli {
namespace {

bool copy_part(const Descriptor& from, const Descriptor& to, std::uint64_t begin, std::uint64_t end) {
  return read_blocks(from.get(), begin, end, [&](std::string_view block) {
    return write_all(to.get(), block, std::exchange(begin, begin + block.size()));
  });
}

}  // namespace

Overwritten overwrite(const std::string& path, const Descriptor& draft) {
  const Descriptor file(open_file(path, OpenMode::write));
  if (!file) return Overwritten::not_at_all;
  const auto old_status = status_of(file.get());
  const auto new_status = status_of(draft.get());
  if (!old_status || !new_status) return Overwritten::not_at_all;
  const std::uint64_t old_size = old_status->size;
  const std::uint64_t new_size = new_status->size;
  if (new_size > old_size && !(copy_part(draft, file, old_size, new_size) && flush_to_disk(file.get()))) {
    const int cause = errno;
    const bool is_restored = resize_file(file.get(), old_size);
    errno = cause;
    return is_restored ? Overwritten::not_at_all : Overwritten::in_part;
  }
  const bool is_whole = copy_part(draft, file, 0, std::min(old_size, new_size)) &&
                        resize_file(file.get(), new_size) && flush_to_disk(file.get());
  return is_whole ? Overwritten::whole : Overwritten::in_part;
}

}  // namespace pathflat::cli
