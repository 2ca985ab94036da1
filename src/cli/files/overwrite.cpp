#include "cli/files/overwrite.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace pathflat::cli {
namespace {

bool copy_part(const Descriptor& from, const Descriptor& to, off_t begin, off_t end) {
  return ::lseek(to.get(), begin, SEEK_SET) == begin &&
         read_blocks(from.get(), begin, end,
                     [&](std::string_view block) { return write_all(to.get(), block); });
}

}  // namespace

Overwritten overwrite(const std::string& path, const Descriptor& draft) {
  const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file) return Overwritten::not_at_all;
  const off_t old_size = ::lseek(file.get(), 0, SEEK_END);
  const off_t new_size = ::lseek(draft.get(), 0, SEEK_END);
  if (old_size < 0 || new_size < 0) return Overwritten::not_at_all;
  if (new_size > old_size && !(copy_part(draft, file, old_size, new_size) && ::fsync(file.get()) == 0)) {
    const int cause = errno;
    const bool is_restored = ::ftruncate(file.get(), old_size) == 0;
    errno = cause;
    return is_restored ? Overwritten::not_at_all : Overwritten::in_part;
  }
  const bool is_whole = copy_part(draft, file, 0, std::min(old_size, new_size)) &&
                        ::ftruncate(file.get(), new_size) == 0 && ::fsync(file.get()) == 0;
  return is_whole ? Overwritten::whole : Overwritten::in_part;
}

}  // namespace pathflat::cli
