#include "cli/files/input_walker.h"

#include <dirent.h>
#include <sys/stat.h>

#include <algorithm>
#include <memory>
#include <system_error>
#include <utility>

#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

Input unreadable(const std::string& path) {
  return {Input::Kind::error, path, {}, "cannot be read: " + std::generic_category().message(errno)};
}

}  // namespace

ReadOptions read_options_for(const Settings& settings, const Input& input) {
  ReadOptions options = settings.read;
  if (input.is_file()) options.location = input.path;
  return options;
}

InputWalker::InputWalker(const Settings& settings, std::string_view list)
    : settings_(settings), given_(settings.inputs), list_(list), has_data_(settings.data) {}

std::optional<Input> InputWalker::next() {
  if (std::exchange(has_data_, false)) return Input{Input::Kind::data, {}, "data"};
  for (;;) {
    std::optional<Input> input;
    if (!folders_.empty() && folders_.back().entries.empty()) {
      folders_.pop_back();
      if (folders_.empty() && found_in_root_ == 0) {
        return Input{Input::Kind::warning, root_, {}, "the folder holds no drawing"};
      }
    } else if (!folders_.empty()) {
      const Entry entry = std::move(folders_.back().entries.back());
      folders_.back().entries.pop_back();
      input = open_entry(folders_.back().path + entry.name, entry);
    } else if (const auto path = next_given()) {
      input = open_given(*path);
    } else {
      return std::nullopt;
    }
    if (input) {
      ++found_in_root_;
      return input;
    }
  }
}

std::optional<std::string> InputWalker::next_given() {
  if (!given_.empty()) return std::exchange(given_, given_.subspan(1)).front();
  while (!list_.empty()) {
    std::string_view name = list_.substr(0, list_.find(settings_.list_separator));
    list_.remove_prefix(std::min(name.size() + 1, list_.size()));
    if (settings_.list_separator == '\n' && name.ends_with('\r')) name.remove_suffix(1);
    if (!name.empty()) return name == "-" ? "./-" : std::string(name);
  }
  return std::nullopt;
}

std::optional<Input> InputWalker::open_given(const std::string& path) {
  if (path == "-") return Input{Input::Kind::standard_input, path, "stdin"};
  if (path.find('\0') != std::string::npos) {
    return Input{Input::Kind::error,
                 path.substr(0, path.find('\0')),
                 {},
                 "the list of inputs holds NUL characters; add -0"};
  }
  struct stat status {};
  if (::lstat(path.c_str(), &status) != 0) return unreadable(path);
  const bool is_link = S_ISLNK(status.st_mode);
  if (is_link && ::stat(path.c_str(), &status) != 0) return unreadable(path);
  if (!S_ISDIR(status.st_mode)) {
    return Input{is_link ? Input::Kind::link : Input::Kind::file, path, path.substr(path.rfind('/') + 1)};
  }
  root_ = path.ends_with('/') ? path : path + '/';
  found_in_root_ = 0;
  return enter(root_);
}

std::optional<Input> InputWalker::open_entry(const std::string& path, const Entry& entry) {
  struct stat status {};
  unsigned type = entry.type;
  if (type == DT_UNKNOWN) {
    if (::lstat(path.c_str(), &status) != 0) return unreadable(path);
    type = IFTODT(status.st_mode);
  }
  if (type == DT_DIR) return is_output_folder(path) ? std::nullopt : enter(path + '/');
  const bool is_drawing = is_drawing_name(entry.name);
  const bool is_link = type == DT_LNK;
  if (is_link) {
    if (::stat(path.c_str(), &status) != 0) {
      return is_drawing ? std::optional(unreadable(path)) : std::nullopt;
    }
    type = IFTODT(status.st_mode);
    // Following it could loop, or lead anywhere.
    if (type == DT_DIR) {
      return Input{Input::Kind::warning,
                   path,
                   {},
                   "a link to a folder is not followed; give it as an input to convert it"};
    }
  }
  if (!is_drawing) return std::nullopt;
  if (type != DT_REG) return Input{Input::Kind::error, path, {}, "cannot be read: it is not a regular file"};
  return Input{is_link ? Input::Kind::link : Input::Kind::file, path, path.substr(root_.size())};
}

std::optional<Input> InputWalker::enter(const std::string& folder) {
  const std::unique_ptr<DIR, int (*)(DIR*)> directory(::opendir(folder.c_str()), ::closedir);
  if (!directory) return unreadable(folder);
  std::vector<Entry> entries;
  for (errno = 0; const dirent* entry = ::readdir(directory.get()); errno = 0) {
    const std::string_view name = entry->d_name;
    if (name != "." && name != ".." && (entry->d_type != DT_REG || is_drawing_name(name))) {
      entries.push_back({std::string(name), entry->d_type});
    }
  }
  if (errno != 0) return unreadable(folder);
  std::ranges::sort(entries, std::greater(), &Entry::name);
  folders_.push_back({folder, std::move(entries)});
  return std::nullopt;
}

bool InputWalker::is_drawing_name(std::string_view name) const {
  const auto format = find_keyword<InputFormat>({{".svg", InputFormat::svg},
                                                 {".svgz", InputFormat::svg},
                                                 {".xaml", InputFormat::xaml},
                                                 {".axaml", InputFormat::xaml},
                                                 {".fpage", InputFormat::xaml},
                                                 {".path", InputFormat::path}},
                                                extension_of(name));
  if (settings_.keep_document) return format == InputFormat::svg;
  return settings_.read.format == InputFormat::detect ? format && format != InputFormat::path
                                                      : format == settings_.read.format;
}

bool InputWalker::is_output_folder(const std::string& path) const {
  struct stat output {};
  struct stat folder {};
  return settings_.destination == Destination::folder && ::stat(settings_.output.c_str(), &output) == 0 &&
         ::stat(path.c_str(), &folder) == 0 && output.st_dev == folder.st_dev &&
         output.st_ino == folder.st_ino;
}

}  // namespace pathflat::cli
