#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

// The files of the system. This and process.h are all that differs between systems, and each folder here
// implements both. Paths are UTF-8 with '/' in them. A failure gives nothing, false or -1, and sets errno.
namespace pathflat::cli {

constexpr int kStandardInput = 0;
constexpr int kStandardOutput = 1;
constexpr int kStandardError = 2;

enum class PathStyle {
  posix,
  windows,  ///< Users write '\' too, and the shell leaves wildcards to the program.
};
PathStyle path_style();

/// Equal for two paths that the system takes for one, though they differ in letter case.
std::string comparable_path(std::string path);

enum class FileKind {
  regular,
  folder,
  link,
  stream,  ///< A pipe, a socket, a terminal or the like.
  other,
};

struct FileId {
  std::uint64_t device = 0;
  std::uint64_t number = 0;

  bool operator==(const FileId&) const = default;
  bool operator<(const FileId& other) const {
    return std::tie(device, number) < std::tie(other.device, other.number);
  }
};

struct FileStatus {
  FileKind kind = FileKind::other;
  std::uint64_t size = 0;
  FileId id{};
};

enum class Links { follow, stop };
std::optional<FileStatus> status_of(const std::string& path, Links links = Links::follow);
std::optional<FileStatus> status_of(int descriptor);

struct FolderEntry {
  std::string name;
  std::optional<FileKind> kind;  ///< If the listing tells.
};
/// In any order, and without "." and "..".
std::optional<std::vector<FolderEntry>> list_folder(const std::string& path);

/// Where a link leads, in one step or more; nothing if the path is no link.
std::optional<std::string> follow_link(const std::string& path);
/// The absolute path without links, of something that exists.
std::optional<std::string> resolve_path(const std::string& path);
/// A path that leads to whatever standard input reads.
std::string standard_input_path();
/// With a slash at the end.
std::string temporary_folder();

bool make_folder(const std::string& path);
bool remove_file(const std::string& path);
/// Gives a file a new name in one step, even if another file has that name. That one must not be open.
bool replace_file(const std::string& from, const std::string& to);

enum class OpenMode {
  read,
  write,           ///< What is there stays until it is overwritten.
  create,          ///< For reading and writing. It fails if the name is taken.
  create_private,  ///< The same, and for this user alone.
};
/// Returns a descriptor.
int open_file(const std::string& path, OpenMode mode);
void close_file(int descriptor);

/// A place in a file, or else the one after the last call without a place. Once a place has been given, all
/// later calls must give one.
using Offset = std::optional<std::uint64_t>;
/// Each waits until it can move some bytes, and returns how many. Reading gives 0 at the end.
std::ptrdiff_t read_once(int descriptor, std::span<char> buffer, Offset offset);
std::ptrdiff_t write_once(int descriptor, std::string_view bytes, Offset offset);

bool resize_file(int descriptor, std::uint64_t size);
bool flush_to_disk(int descriptor);
/// A network file system reports a full disk only now.
bool confirm_written(int descriptor);
bool is_terminal(int descriptor);

/// Gives a new file the owner and the rights of an old one, as far as it can. Returns whether it can now take
/// the old one's place with nothing but the content changed.
bool take_after(const std::string& old_path, int draft);

}  // namespace pathflat::cli
