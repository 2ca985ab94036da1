#include "cli/files/input_walker.h"

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "cli/files/given_paths.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

Input unreadable(const std::string& path) {
  return {Input::Kind::error, path, {}, "cannot be read: " + std::generic_category().message(errno)};
}

}  // namespace

std::span<const DrawingExtension> drawing_extensions() {
  using enum InputFormat;
  static constexpr DrawingExtension kKnown[] = {{".svg", svg},    {".svgz", svg},   {".xaml", xaml},
                                                {".axaml", xaml}, {".fpage", xaml}, {".path", path},
                                                {".json", json},  {".jsonl", json}, {".ndjson", json}};
  return kKnown;
}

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
      const FolderEntry entry = std::move(folders_.back().entries.back());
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
    if (!name.empty()) return name == "-" ? "./-" : with_slashes(std::string(name));
  }
  return std::nullopt;
}

std::optional<Input> InputWalker::open_given(const std::string& path) {
  if (path == "-") return Input{Input::Kind::standard_input, path, "stdin", {}, path};
  if (path.find('\0') != std::string::npos) {
    return Input{Input::Kind::error,
                 path.substr(0, path.find('\0')),
                 {},
                 "the list of inputs holds NUL characters; add -0"};
  }
  auto status = status_of(path, Links::stop);
  const bool is_link = status && status->kind == FileKind::link;
  if (is_link) status = status_of(path);
  if (!status) return unreadable(path);
  if (status->kind != FileKind::folder) {
    return Input{is_link ? Input::Kind::link : Input::Kind::file,
                 path,
                 path.substr(path.rfind('/') + 1),
                 {},
                 is_stored() ? without_idle_steps(path) : path};
  }
  root_ = path.ends_with('/') ? path : path + '/';
  root_source_ = without_idle_steps(is_stored() ? from_current_folder(root_) : root_);
  found_in_root_ = 0;
  return enter(root_);
}

std::optional<Input> InputWalker::open_entry(const std::string& path, const FolderEntry& entry) {
  const auto kind_at = [&](Links links) {
    const auto status = status_of(path, links);
    return status ? std::optional(status->kind) : std::nullopt;
  };
  auto kind = entry.kind ? entry.kind : kind_at(Links::stop);
  if (!kind) return unreadable(path);
  if (kind == FileKind::folder) return is_output_folder(path) ? std::nullopt : enter(path + '/');
  const bool is_drawing = is_drawing_name(entry.name);
  const bool is_link = kind == FileKind::link;
  if (is_link) {
    kind = kind_at(Links::follow);
    if (!kind) return is_drawing ? std::optional(unreadable(path)) : std::nullopt;
    // Following it could loop, or lead anywhere.
    if (kind == FileKind::folder) {
      return Input{Input::Kind::warning,
                   path,
                   {},
                   "a link to a folder is not followed; give it as an input to convert it"};
    }
  }
  if (!is_drawing) return std::nullopt;
  if (kind != FileKind::regular) {
    return Input{Input::Kind::error, path, {}, "cannot be read: it is not a regular file"};
  }
  const std::string relative = path.substr(root_.size());
  return Input{is_link ? Input::Kind::link : Input::Kind::file, path, relative, {}, root_source_ + relative};
}

std::optional<Input> InputWalker::enter(const std::string& folder) {
  auto entries = list_folder(folder);
  if (!entries) return unreadable(folder);
  std::erase_if(*entries, [&](const FolderEntry& entry) {
    return entry.kind == FileKind::regular && !is_drawing_name(entry.name);
  });
  std::ranges::sort(*entries, std::greater(), &FolderEntry::name);
  folders_.push_back({folder, std::move(*entries)});
  return std::nullopt;
}

bool InputWalker::is_drawing_name(std::string_view name) const {
  const std::span<const DrawingExtension> known = drawing_extensions();
  const auto found = std::ranges::find(known, extension_of(name), &DrawingExtension::extension);
  if (found == known.end()) return false;
  if (settings_.keep_document) return found->format == InputFormat::svg;
  return settings_.read.format == InputFormat::detect ? found->is_walked_unasked()
                                                      : found->format == settings_.read.format;
}

/// Whether a later run may compare its output with this one's. In a pipeline, a path is of more use as given.
bool InputWalker::is_stored() const {
  return settings_.destination != Destination::standard_output || settings_.bundle;
}

bool InputWalker::is_output_folder(const std::string& path) const {
  if (settings_.destination != Destination::folder) return false;
  const auto output = status_of(settings_.output);
  const auto folder = output ? status_of(path) : std::nullopt;
  return folder && folder->id == output->id;
}

}  // namespace pathflat::cli
