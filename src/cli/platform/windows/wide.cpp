#include "cli/platform/windows/wide.h"

#include <algorithm>
#include <cerrno>

namespace pathflat::cli {
namespace {

constexpr std::wstring_view kLongPrefix = LR"(\\?\)";
constexpr std::wstring_view kLongNetworkPrefix = LR"(\\?\UNC\)";

int errno_for(DWORD error) {
  switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_INVALID_NAME:  // as for a wildcard that matched nothing
      return ENOENT;
    case ERROR_ACCESS_DENIED:
      return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
      return EBUSY;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
      return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
      return ENOSPC;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED:
      return EPIPE;
    case ERROR_DIRECTORY:
      return ENOTDIR;
    case ERROR_FILENAME_EXCED_RANGE:
      return ENAMETOOLONG;
    case ERROR_WRITE_PROTECT:
      return EROFS;
    case ERROR_INVALID_HANDLE:
      return EBADF;
    default:
      return EIO;
  }
}

}  // namespace

std::wstring to_wide(std::string_view text) {
  const auto size = static_cast<int>(text.size());
  std::wstring wide(text.size(), L'\0');
  wide.resize(
      static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size)));
  return wide;
}

std::string from_wide(std::wstring_view text) {
  const auto size = static_cast<int>(text.size());
  std::string narrow(3 * text.size(), '\0');
  narrow.resize(static_cast<std::size_t>(
      WideCharToMultiByte(CP_UTF8, 0, text.data(), size, narrow.data(), 3 * size, nullptr, nullptr)));
  return narrow;
}

std::wstring system_path(const std::string& path) {
  const std::wstring given = to_wide(path);
  const std::wstring full = fetch_wide(
      [&](wchar_t* room, DWORD size) { return GetFullPathNameW(given.c_str(), size, room, nullptr); });
  if (full.empty() || full.starts_with(LR"(\\.\)") || full.starts_with(kLongPrefix)) return full;
  return full.starts_with(LR"(\\)") ? std::wstring(kLongNetworkPrefix) + full.substr(2)
                                    : std::wstring(kLongPrefix) + full;
}

std::string plain_path(std::wstring_view path) {
  std::string plain = path.starts_with(kLongNetworkPrefix)
                          ? "//" + from_wide(path.substr(kLongNetworkPrefix.size()))
                          : from_wide(path.substr(path.starts_with(kLongPrefix) ? kLongPrefix.size() : 0));
  std::ranges::replace(plain, '\\', '/');
  return plain;
}

bool fail_with_last_error() {
  errno = errno_for(GetLastError());
  return false;
}

}  // namespace pathflat::cli
