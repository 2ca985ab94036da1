#include "cli/platform/extras.h"

#include <algorithm>
#include <cerrno>
#include <thread>

#if defined(__linux__) && !defined(PATHFLAT_PORTABLE)

#include <fcntl.h>
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <new>
#include <optional>

#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

/// Calls a function that tells the size of its answer when it is given no room.
template <class Fetch>
std::optional<std::string> fetch_sized(Fetch&& fetch) {
  const ssize_t size = fetch(nullptr, 0);
  if (size < 0) return std::nullopt;
  std::string bytes(static_cast<std::size_t>(size), '\0');
  return size == 0 || fetch(bytes.data(), bytes.size()) == size ? std::optional(bytes) : std::nullopt;
}

}  // namespace

unsigned usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores))
                                                         : std::max(std::thread::hardware_concurrency(), 1U);
}

void keep_freed_memory() {
#if defined(M_TRIM_THRESHOLD)  // glibc
  ::mallopt(M_TRIM_THRESHOLD, 32 << 20);
  ::mallopt(M_MMAP_THRESHOLD, 4 << 20);  // larger blocks are still given back at once
#endif
}

int open_nameless(const std::string& folder) {
  static const bool can_name_later = ::access("/proc/self/fd", X_OK) == 0;
  return can_name_later ? ::open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666) : -1;
}

bool give_name(int nameless, const std::string& path) {
  const std::string link = "/proc/self/fd/" + std::to_string(nameless);
  return ::linkat(AT_FDCWD, link.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool copy_extended_attributes(const std::string& from, int to) {
  const auto names =
      fetch_sized([&](char* room, std::size_t size) { return ::listxattr(from.c_str(), room, size); });
  if (!names) return errno == ENOTSUP;
  ::fremovexattr(to, "system.posix_acl_access");  // a new file inherits one from its folder
  bool are_alike = true;
  for (const std::string_view listed : split(*names, {"\0", 1})) {
    const std::string name(listed);
    const auto value = fetch_sized(
        [&](char* room, std::size_t size) { return ::getxattr(from.c_str(), name.c_str(), room, size); });
    const auto present =
        fetch_sized([&](char* room, std::size_t size) { return ::fgetxattr(to, name.c_str(), room, size); });
    const bool is_copied =
        value && (value == present || ::fsetxattr(to, name.c_str(), value->data(), value->size(), 0) == 0);
    are_alike = are_alike && is_copied;
  }
  return are_alike;
}

}  // namespace pathflat::cli

// Faulting in a large drawing's tables page by page takes a third of its time, on the one thread that reads
// it. So the program asks for huge pages for every large block.
[[gnu::noinline]] void* operator new(std::size_t size) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  void* const block = std::malloc(std::max<std::size_t>(size, 1));
  if (block == nullptr) throw std::bad_alloc();
  if (size >= 2 * kHugePage) {
    const std::size_t before = -reinterpret_cast<std::uintptr_t>(block) % kHugePage;
    ::madvise(static_cast<char*>(block) + before, (size - before) / kHugePage * kHugePage, MADV_HUGEPAGE);
  }
  return block;
}
[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

#else

namespace pathflat::cli {

unsigned usable_cores() { return std::max(std::thread::hardware_concurrency(), 1U); }

void keep_freed_memory() {}

int open_nameless(const std::string& /*folder*/) { return -1; }

bool give_name(int /*nameless*/, const std::string& /*path*/) {
  errno = ENOTSUP;
  return false;
}

bool copy_extended_attributes(const std::string& /*from*/, int /*to*/) { return false; }

}  // namespace pathflat::cli

#endif
