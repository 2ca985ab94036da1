#include "cli/files/descriptor.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "pathflat/base/error.h"

namespace pathflat::cli {
namespace {

/// After a failed call. Whoever shares a descriptor with us may have made it non-blocking, so this waits for
/// it.
bool can_try_again(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

void throw_system_error(const std::string& what) {
  throw Error(what + ": " + std::generic_category().message(errno));
}

std::optional<std::size_t> read_some(int descriptor, char* buffer, std::size_t size) {
  std::size_t filled = 0;
  while (filled < size) {
    const ssize_t count = ::read(descriptor, buffer + filled, size - filled);
    if (count == 0) break;
    if (count < 0 && !can_try_again(descriptor, POLLIN)) return std::nullopt;
    if (count > 0) filled += static_cast<std::size_t>(count);
  }
  return filled;
}

std::string read_file(const std::string& path, std::size_t limit) {
  constexpr std::size_t kStreamStep = std::size_t{1} << 16;
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  if (!file || ::fstat(file.get(), &status) != 0) throw_system_error("cannot be read");
  std::string bytes;
  // One byte more than a file's size shows that it has ended.
  std::size_t step =
      S_ISREG(status.st_mode) ? std::min(static_cast<std::size_t>(status.st_size), limit) + 1 : kStreamStep;
  for (; bytes.size() <= limit; step = kStreamStep) {
    const std::size_t before = bytes.size();
    bytes.resize(before + step);
    const auto count = read_some(file.get(), bytes.data() + before, step);
    if (!count) throw_system_error("cannot be read");
    bytes.resize(before + *count);
    if (*count < step) break;
  }
  return bytes;
}

bool read_blocks(int descriptor, off_t begin, off_t end, const std::function<bool(std::string_view)>& take) {
  constexpr off_t kBlockBytes = off_t{1} << 18;
  if (begin < end && ::lseek(descriptor, begin, SEEK_SET) != begin) return false;
  for (std::string block; begin < end; begin += kBlockBytes) {
    block.resize(static_cast<std::size_t>(std::min(end - begin, kBlockBytes)));
    errno = EIO;  // for a file that has shrunk
    if (read_some(descriptor, block.data(), block.size()) != block.size() || !take(block)) return false;
  }
  return true;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !can_try_again(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

}  // namespace pathflat::cli
