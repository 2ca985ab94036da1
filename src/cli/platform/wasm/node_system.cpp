#include <emscripten/val.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "cli/platform/files.h"
#include "cli/platform/process.h"
#include "pathflat/base/text.h"

// Emscripten's own files know no pipes, terminals or dangling links. So this asks Node, through the module's
// `system`, which is src/packaging/npm/system.js.
namespace pathflat::cli {
namespace {

using emscripten::val;

constexpr std::pair<std::string_view, int> kErrorCodes[] = {
    {"EACCES", EACCES}, {"EBADF", EBADF},   {"EBUSY", EBUSY},   {"EEXIST", EEXIST},
    {"EFBIG", EFBIG},   {"EISDIR", EISDIR}, {"ELOOP", ELOOP},   {"EMFILE", EMFILE},
    {"ENOENT", ENOENT}, {"ENOSPC", ENOSPC}, {"EPERM", EPERM},   {"ENOTDIR", ENOTDIR},
    {"EPIPE", EPIPE},   {"EROFS", EROFS},   {"EDQUOT", EDQUOT}, {"ENAMETOOLONG", ENAMETOOLONG}};

template <class... Values>
std::optional<val> ask(const char* call, Values... values) {
  const val answer = val::module_property("system")(std::string(call), values...);
  if (answer["code"].isUndefined()) return answer["value"];
  errno = find_keyword(kErrorCodes, answer["code"].as<std::string>()).value_or(EIO);
  return std::nullopt;
}

template <class T, class... Values>
std::optional<T> ask_for(const char* call, Values... values) {
  const auto answer = ask(call, values...);
  return answer ? std::optional(answer->template as<T>()) : std::nullopt;
}

FileKind kind_from(const val& kind) {
  return find_keyword<FileKind>({{"regular", FileKind::regular},
                                 {"folder", FileKind::folder},
                                 {"link", FileKind::link},
                                 {"stream", FileKind::stream}},
                                kind.as<std::string>())
      .value_or(FileKind::other);
}

std::optional<FileStatus> status_from(const std::optional<val>& status) {
  if (!status) return std::nullopt;
  const auto number = [&](const char* name) { return (*status)[name].as<std::uint64_t>(); };
  return FileStatus{kind_from((*status)["kind"]), number("size"), {number("dev"), number("ino")}};
}

std::ptrdiff_t transfer(const char* call, int descriptor, std::string_view bytes, Offset offset) {
  const auto view =
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data()));
  return ask_for<int>(call, descriptor, view, offset ? val(static_cast<double>(*offset)) : val::null())
      .value_or(-1);
}

}  // namespace

PathStyle path_style() { return ask_for<bool>("isWindows") == true ? PathStyle::windows : PathStyle::posix; }

std::string comparable_path(std::string path) {
  return ask_for<std::string>("comparable", path).value_or(path);
}

std::optional<FileStatus> status_of(const std::string& path, Links links) {
  return status_from(ask(links == Links::follow ? "stat" : "lstat", path));
}

std::optional<FileStatus> status_of(int descriptor) { return status_from(ask("fstat", descriptor)); }

std::optional<std::vector<FolderEntry>> list_folder(const std::string& path) {
  const auto listed = ask("list", path);
  if (!listed) return std::nullopt;
  std::vector<FolderEntry> entries;
  for (const val& entry : emscripten::vecFromJSArray<val>(*listed)) {
    entries.push_back({entry["name"].as<std::string>(), kind_from(entry["kind"])});
  }
  return entries;
}

std::optional<std::string> follow_link(const std::string& path) {
  return ask_for<std::string>("follow", path);
}

std::optional<std::string> resolve_path(const std::string& path) {
  return ask_for<std::string>("resolve", path);
}

std::string standard_input_path() { return "/dev/stdin"; }

std::string temporary_folder() { return ask_for<std::string>("temporaryFolder").value_or(".") + '/'; }

bool make_folder(const std::string& path) { return ask("makeFolder", path).has_value(); }

bool remove_file(const std::string& path) { return ask("remove", path).has_value(); }

bool replace_file(const std::string& from, const std::string& to) {
  return ask("replace", from, to).has_value();
}

int open_file(const std::string& path, OpenMode mode) {
  const std::string flags = mode == OpenMode::read ? "r" : mode == OpenMode::write ? "write" : "wx+";
  return ask_for<int>("open", path, flags, mode == OpenMode::create_private ? 0600 : 0666).value_or(-1);
}

void close_file(int descriptor) { ask("close", descriptor); }

std::ptrdiff_t read_once(int descriptor, std::span<char> buffer, Offset offset) {
  return transfer("read", descriptor, {buffer.data(), buffer.size()}, offset);
}

std::ptrdiff_t write_once(int descriptor, std::string_view bytes, Offset offset) {
  return transfer("write", descriptor, bytes, offset);
}

bool resize_file(int descriptor, std::uint64_t size) {
  return ask("resize", descriptor, static_cast<double>(size)).has_value();
}

bool flush_to_disk(int descriptor) { return ask("flush", descriptor).has_value(); }

bool confirm_written(int /*descriptor*/) { return true; }

bool is_terminal(int descriptor) { return ask_for<bool>("isTerminal", descriptor) == true; }

bool take_after(const std::string& old_path, int draft) {
  ask("takeAfter", old_path, draft);
  return false;  // Node cannot see access control lists
}

std::vector<std::string> program_arguments(int argc, char** argv) {
  return {argv + std::min(argc, 1), argv + argc};
}

unsigned process_id() { return ask_for<unsigned>("processId").value_or(0); }

// Node would call a handler only once the program has ended, so Ctrl-C is left to end it at once.
void catch_interruptions(void (* /*handler*/)(int cause)) {}
void end_as_interrupted(int /*cause*/) {}

}  // namespace pathflat::cli
