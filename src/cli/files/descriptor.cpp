#include "cli/files/descriptor.h"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "pathflat/base/error.h"

namespace pathflat::cli {

void throw_system_error(const std::string& what) {
  throw Error(what + ": " + std::generic_category().message(errno));
}

std::optional<std::size_t> read_some(int descriptor, std::span<char> buffer, Offset offset) {
  std::size_t filled = 0;
  while (filled < buffer.size()) {
    const std::ptrdiff_t count = read_once(descriptor, buffer.subspan(filled), offset);
    if (count == 0) break;
    if (count < 0) return std::nullopt;
    filled += static_cast<std::size_t>(count);
    if (offset) *offset += static_cast<std::size_t>(count);
  }
  return filled;
}

std::string read_file(const std::string& path, std::size_t limit) {
  constexpr std::size_t kStreamStep = std::size_t{1} << 16;
  const Descriptor opened(path == "-" ? -1 : open_file(path, OpenMode::read));
  const int file = path == "-" ? kStandardInput : opened.get();
  const auto status = file < 0 ? std::nullopt : status_of(file);
  if (!status) throw_system_error("cannot be read");
  std::string bytes;
  // One byte more than a file's size shows that it has ended.
  std::size_t step = status->kind == FileKind::regular
                         ? static_cast<std::size_t>(std::min<std::uint64_t>(status->size, limit)) + 1
                         : kStreamStep;
  for (; bytes.size() <= limit; step = kStreamStep) {
    const std::size_t before = bytes.size();
    bytes.resize(before + step);
    const auto count = read_some(file, std::span(bytes).subspan(before));
    if (!count) throw_system_error("cannot be read");
    bytes.resize(before + *count);
    if (*count < step) break;
  }
  return bytes;
}

bool read_blocks(int descriptor, std::uint64_t begin, std::uint64_t end,
                 const std::function<bool(std::string_view)>& take) {
  constexpr std::uint64_t kBlockBytes = std::uint64_t{1} << 18;
  for (std::string block; begin < end; begin += kBlockBytes) {
    block.resize(static_cast<std::size_t>(std::min(end - begin, kBlockBytes)));
    errno = EIO;  // for a file that has shrunk
    if (read_some(descriptor, block, begin) != block.size() || !take(block)) return false;
  }
  return true;
}

bool write_all(int descriptor, std::string_view bytes, Offset offset) {
  while (!bytes.empty()) {
    const std::ptrdiff_t count = write_once(descriptor, bytes, offset);
    if (count < 0) return false;
    bytes.remove_prefix(static_cast<std::size_t>(count));
    if (offset) *offset += static_cast<std::size_t>(count);
  }
  return true;
}

}  // namespace pathflat::cli
