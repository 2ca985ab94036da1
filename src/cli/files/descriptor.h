#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "cli/platform/files.h"

namespace pathflat::cli {

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) close_file(number_);
  }

  explicit operator bool() const { return number_ >= 0; }
  [[nodiscard]] int get() const { return number_; }

 private:
  int number_;
};

/// Throws Error with `what`, and the cause that errno gives.
[[noreturn]] void throw_system_error(const std::string& what);

/// Reads a file, or standard input for "-". It stops a little past `limit` bytes.
std::string read_file(const std::string& path, std::size_t limit);

/// Fills as much of the buffer as the file has left, and returns how much that is; nothing on an error.
std::optional<std::size_t> read_some(int descriptor, std::span<char> buffer, Offset offset = {});

/// Hands a part of a file to `take`, block by block. Returns false if it cannot be read, or as soon as `take`
/// does.
bool read_blocks(int descriptor, std::uint64_t begin, std::uint64_t end,
                 const std::function<bool(std::string_view)>& take);

/// Returns false, with errno set, if not all of it could be written.
bool write_all(int descriptor, std::string_view bytes, Offset offset = {});

}  // namespace pathflat::cli
