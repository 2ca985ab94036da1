#include <io.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <mutex>

#include "cli/platform/files.h"
#include "cli/platform/windows/wide.h"

// The C library only numbers the handles. Its own reading and writing would change line ends.
namespace pathflat::cli {
namespace {

constexpr DWORD kShareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr std::size_t kMostBytesAtOnce = std::size_t{1} << 24;

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

/// Null on failure.
Handle open_handle(const std::wstring& path, DWORD access, DWORD disposition, DWORD flags) {
  const HANDLE handle = CreateFileW(path.c_str(), access, kShareAll, nullptr, disposition, flags, nullptr);
  if (handle == INVALID_HANDLE_VALUE) fail_with_last_error();
  return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

/// A file or a folder, only to ask about it.
Handle look_at(const std::wstring& path, DWORD flags = 0) {
  return open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS | flags);
}

HANDLE handle_of(int descriptor) { return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)); }

std::uint64_t joined_halves(DWORD high, DWORD low) { return std::uint64_t{high} << 32U | low; }

/// Other reparse points are ordinary files that are kept elsewhere, as in OneDrive.
bool is_link(DWORD attributes, DWORD tag) {
  return (attributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 && IsReparseTagNameSurrogate(tag) != 0;
}

FileKind kind_of_attributes(DWORD attributes) {
  return (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? FileKind::folder : FileKind::regular;
}

std::optional<FileStatus> status_of_handle(HANDLE handle) {
  if (GetFileType(handle) != FILE_TYPE_DISK) return FileStatus{FileKind::stream};
  BY_HANDLE_FILE_INFORMATION file{};
  if (GetFileInformationByHandle(handle, &file) == 0) return fail_with_last_error(), std::nullopt;
  return FileStatus{kind_of_attributes(file.dwFileAttributes),
                    joined_halves(file.nFileSizeHigh, file.nFileSizeLow),
                    {file.dwVolumeSerialNumber, joined_halves(file.nFileIndexHigh, file.nFileIndexLow)}};
}

/// Empty for what has no path, and on some virtual drives.
std::wstring final_path(HANDLE handle) {
  return fetch_wide(
      [&](wchar_t* room, DWORD size) { return GetFinalPathNameByHandleW(handle, room, size, 0); });
}

OVERLAPPED place_at(std::uint64_t offset) {
  OVERLAPPED place{};
  place.Offset = static_cast<DWORD>(offset);
  place.OffsetHigh = static_cast<DWORD>(offset >> 32U);
  return place;
}

/// A console would read bytes in its own code page.
std::ptrdiff_t write_to_console(HANDLE console, std::string_view bytes) {
  constexpr std::size_t kMostForConsole = 8192;
  static std::mutex mutex;
  static std::string pending;  // a character may be split between two calls
  const std::lock_guard lock(mutex);
  bytes = bytes.substr(0, kMostForConsole);
  pending += bytes;
  std::size_t whole = pending.size();
  for (std::size_t back = 1; back <= std::min<std::size_t>(3, pending.size()); ++back) {
    const auto byte = static_cast<unsigned char>(pending[pending.size() - back]);
    if (byte >= (0xFF80U >> back & 0xFFU)) whole = pending.size() - back;  // it begins a longer sequence
  }
  const std::wstring text = to_wide(pending.substr(0, whole));
  pending.erase(0, whole);
  DWORD count = 0;
  if (WriteConsoleW(console, text.data(), static_cast<DWORD>(text.size()), &count, nullptr) == 0) {
    return fail_with_last_error(), -1;
  }
  return std::ssize(bytes);
}

/// The owner and the access control list. Empty if they cannot be read.
std::string security_of(HANDLE file) {
  constexpr SECURITY_INFORMATION kParts = OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION;
  DWORD size = 0;
  GetKernelObjectSecurity(file, kParts, nullptr, 0, &size);
  std::string bytes(size, '\0');
  return GetKernelObjectSecurity(file, kParts, bytes.data(), size, &size) != 0 ? bytes : "";
}

}  // namespace

PathStyle path_style() { return PathStyle::windows; }

std::string comparable_path(std::string path) {
  std::wstring wide = to_wide(path);
  const auto size = static_cast<int>(wide.size());
  LCMapStringW(LOCALE_INVARIANT, LCMAP_UPPERCASE, wide.data(), size, wide.data(), size);
  return from_wide(wide);
}

std::optional<FileStatus> status_of(const std::string& path, Links links) {
  const std::wstring name = system_path(path);
  // To open a pipe would use it up.
  if (name.starts_with(LR"(\\.\)")) return FileStatus{FileKind::stream};
  if (const Handle entry =
          links == Links::stop ? look_at(name, FILE_FLAG_OPEN_REPARSE_POINT) : Handle(nullptr, CloseHandle)) {
    FILE_ATTRIBUTE_TAG_INFO info{};
    GetFileInformationByHandleEx(entry.get(), FileAttributeTagInfo, &info, sizeof info);
    if (is_link(info.FileAttributes, info.ReparseTag)) return FileStatus{FileKind::link};
  }
  const Handle file = look_at(name);
  return file ? status_of_handle(file.get()) : std::nullopt;
}

std::optional<FileStatus> status_of(int descriptor) {
  // Not every file that can be read tells about itself.
  return status_of_handle(handle_of(descriptor)).value_or(FileStatus{FileKind::stream});
}

std::optional<std::vector<FolderEntry>> list_folder(const std::string& path) {
  std::wstring pattern = system_path(path);
  pattern += pattern.ends_with(L'\\') ? L"*" : L"\\*";
  std::vector<FolderEntry> entries;
  WIN32_FIND_DATAW found{};
  const HANDLE search = FindFirstFileW(pattern.c_str(), &found);
  if (search == INVALID_HANDLE_VALUE) {
    if (GetLastError() == ERROR_FILE_NOT_FOUND) return entries;  // an empty drive
    return fail_with_last_error(), std::nullopt;
  }
  const Handle closer(search, FindClose);
  do {
    std::string name = from_wide(found.cFileName);
    if (name == "." || name == "..") continue;
    entries.push_back({std::move(name), is_link(found.dwFileAttributes, found.dwReserved0)
                                            ? FileKind::link
                                            : kind_of_attributes(found.dwFileAttributes)});
  } while (FindNextFileW(search, &found) != 0);
  if (GetLastError() != ERROR_NO_MORE_FILES) return fail_with_last_error(), std::nullopt;
  return entries;
}

std::optional<std::string> follow_link(const std::string& path) {
  const auto status = status_of(path, Links::stop);
  return status && status->kind == FileKind::link ? resolve_path(path) : std::nullopt;
}

std::optional<std::string> resolve_path(const std::string& path) {
  const std::wstring name = system_path(path);
  if (name.starts_with(LR"(\\.\)")) return plain_path(name);
  const Handle file = look_at(name);
  if (!file) return std::nullopt;
  const std::wstring real = final_path(file.get());
  return plain_path(real.empty() ? name : real);
}

std::string standard_input_path() {
  const HANDLE input = handle_of(kStandardInput);
  const std::wstring path = GetFileType(input) == FILE_TYPE_DISK ? final_path(input) : L"";
  return path.empty() ? "//./CON" : plain_path(path);
}

std::string temporary_folder() {
  return plain_path(fetch_wide([](wchar_t* room, DWORD size) { return GetTempPathW(size, room); }));
}

bool make_folder(const std::string& path) {
  return CreateDirectoryW(system_path(path).c_str(), nullptr) != 0 || fail_with_last_error();
}

bool remove_file(const std::string& path) {
  return DeleteFileW(system_path(path).c_str()) != 0 || fail_with_last_error();
}

bool replace_file(const std::string& from, const std::string& to) {
  // Virus scanners and indexers hold a file for a moment.
  constexpr DWORD kLongestWait = 512;  // ms
  for (DWORD wait = 1;; wait *= 2) {
    if (MoveFileExW(system_path(from).c_str(), system_path(to).c_str(), MOVEFILE_REPLACE_EXISTING) != 0)
      return true;
    fail_with_last_error();
    if ((errno != EACCES && errno != EBUSY) || wait > kLongestWait) return false;
    Sleep(wait);
  }
}

int open_file(const std::string& path, OpenMode mode) {
  // Private files go to the temporary folder, which is the user's own.
  const bool is_new = mode == OpenMode::create || mode == OpenMode::create_private;
  const DWORD access = is_new                   ? GENERIC_READ | GENERIC_WRITE
                       : mode == OpenMode::read ? GENERIC_READ
                                                : GENERIC_WRITE;
  Handle file =
      open_handle(system_path(path), access, is_new ? CREATE_NEW : OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL);
  const int descriptor = file ? _open_osfhandle(reinterpret_cast<std::intptr_t>(file.get()), 0) : -1;
  if (descriptor >= 0) std::ignore = file.release();
  return descriptor;
}

void close_file(int descriptor) { _close(descriptor); }

std::ptrdiff_t read_once(int descriptor, std::span<char> buffer, Offset offset) {
  OVERLAPPED place = place_at(offset.value_or(0));
  const auto size = static_cast<DWORD>(std::min(buffer.size(), kMostBytesAtOnce));
  DWORD count = 0;
  if (ReadFile(handle_of(descriptor), buffer.data(), size, &count, offset ? &place : nullptr) != 0)
    return count;
  if (GetLastError() == ERROR_BROKEN_PIPE || GetLastError() == ERROR_HANDLE_EOF) return 0;
  return fail_with_last_error(), -1;
}

std::ptrdiff_t write_once(int descriptor, std::string_view bytes, Offset offset) {
  if (is_terminal(descriptor)) return write_to_console(handle_of(descriptor), bytes);
  OVERLAPPED place = place_at(offset.value_or(0));
  const auto size = static_cast<DWORD>(std::min(bytes.size(), kMostBytesAtOnce));
  DWORD count = 0;
  if (WriteFile(handle_of(descriptor), bytes.data(), size, &count, offset ? &place : nullptr) != 0)
    return count;
  return fail_with_last_error(), -1;
}

bool resize_file(int descriptor, std::uint64_t size) {
  FILE_END_OF_FILE_INFO end{};
  end.EndOfFile.QuadPart = static_cast<LONGLONG>(size);
  return SetFileInformationByHandle(handle_of(descriptor), FileEndOfFileInfo, &end, sizeof end) != 0 ||
         fail_with_last_error();
}

bool flush_to_disk(int descriptor) {
  return FlushFileBuffers(handle_of(descriptor)) != 0 || fail_with_last_error();
}

bool confirm_written(int /*descriptor*/) { return true; }  // room is taken as it is written

bool is_terminal(int descriptor) {
  DWORD mode = 0;
  return GetFileType(handle_of(descriptor)) == FILE_TYPE_CHAR &&
         GetConsoleMode(handle_of(descriptor), &mode) != 0;
}

bool take_after(const std::string& old_path, int draft) {
  const Handle old =
      open_handle(system_path(old_path), READ_CONTROL | FILE_READ_ATTRIBUTES, OPEN_EXISTING, 0);
  if (!old) return false;
  // Mostly both have just what their folder hands down.
  std::string security = security_of(old.get());
  if (!security.empty() && security != security_of(handle_of(draft))) {
    const Handle writer = open_handle(final_path(handle_of(draft)), WRITE_DAC, OPEN_EXISTING, 0);
    if (writer) SetKernelObjectSecurity(writer.get(), DACL_SECURITY_INFORMATION, security.data());
  }
  constexpr DWORD kKeptAttributes =
      FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_ENCRYPTED;
  BY_HANDLE_FILE_INFORMATION file{};
  return security == security_of(handle_of(draft)) && GetFileInformationByHandle(old.get(), &file) != 0 &&
         file.nNumberOfLinks == 1 && (file.dwFileAttributes & kKeptAttributes) == 0;
}

}  // namespace pathflat::cli
