#include "cli/files/given_paths.h"

#include <algorithm>

#include "cli/files/path_resolver.h"
#include "cli/options/option_table.h"
#include "cli/platform/files.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

bool matches_wildcards(std::string_view pattern, std::string_view name) {
  // After a mismatch it is enough to let the last star take one character more.
  std::optional<std::string_view> after_star;
  std::string_view untaken;
  while (!name.empty()) {
    if (pattern.starts_with('*')) {
      after_star = pattern = pattern.substr(1);
      untaken = name;
    } else if (pattern.starts_with('?')) {
      pattern.remove_prefix(1);
      take_character(name);
    } else if (pattern.starts_with(name.front())) {
      pattern.remove_prefix(1);
      name.remove_prefix(1);
    } else if (after_star) {
      take_character(untaken);
      pattern = *after_star;
      name = untaken;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

/// `folder` is empty or ends in a slash, and is not taken for a pattern.
void add_matches(const std::string& folder, const std::string& pattern, std::vector<std::string>& found) {
  const std::size_t wildcard = pattern.find_first_of("*?");
  if (wildcard == std::string::npos) {
    if (status_of(folder + pattern, Links::stop)) found.push_back(folder + pattern);
    return;
  }
  const std::size_t begin = pattern.rfind('/', wildcard) + 1;
  const std::size_t end = std::min(pattern.find('/', wildcard), pattern.size());
  const std::string parent = folder + pattern.substr(0, begin);
  const std::string part = comparable_path(pattern.substr(begin, end - begin));
  auto entries = list_folder(parent.empty() ? "." : parent).value_or(std::vector<FolderEntry>());
  std::ranges::sort(entries, {}, &FolderEntry::name);
  for (const auto& [name, kind] : entries) {
    if (name.starts_with('.') && !part.starts_with('.')) continue;
    if (!matches_wildcards(part, comparable_path(name))) continue;
    if (end == pattern.size()) {
      found.push_back(parent + name);
    } else if (kind != FileKind::regular) {
      add_matches(parent + name + '/', pattern.substr(end + 1), found);
    }
  }
}

}  // namespace

std::string with_slashes(std::string path) {
  if (path_style() == PathStyle::posix) return path;
  std::ranges::replace(path, '\\', '/');
  // Long paths need no prefix here.
  if (path.starts_with("//?/UNC/")) return path.erase(2, 6);
  if (path.starts_with("//?/")) return path.erase(0, 4);
  // "C:a.svg" is in the drive's current folder, and its name is "a.svg".
  if (path.size() > 1 && path[1] == ':' && !path.substr(2).starts_with('/')) path.insert(2, "./");
  return path;
}

bool is_absolute_path(std::string_view path) {
  return path.starts_with('/') || (path_style() == PathStyle::windows && path.find(':') == 1);
}

std::string without_idle_steps(std::string_view path) {
  std::string plain(path.substr(0, path.find_first_not_of('/')));  // two may begin a network path
  path.remove_prefix(plain.size());
  while (!path.empty()) {
    const std::string_view step = path.substr(0, std::min(path.find('/'), path.size() - 1) + 1);
    if (step != "./" && step != "/") plain += step;
    path.remove_prefix(step.size());
  }
  return plain;
}

std::string from_current_folder(const std::string& folder) {
  if (!is_absolute_path(folder) && ('/' + folder).find("/../") == std::string::npos) return folder;
  const std::string here = real_path(".");
  const std::string real = real_path(folder);
  // Seen from the root, every folder is in the current one.
  if (here.ends_with('/') || !is_within(real, here)) return folder;
  return '.' + real.substr(here.size()) + '/';
}

Arguments with_plain_paths(Arguments arguments) {
  if (path_style() == PathStyle::posix) return arguments;
  for (const OptionSpec& spec : option_table()) {
    if (!spec.takes_path() || !arguments.has(spec.name)) continue;
    for (std::string& value : arguments.options.at(spec.name)) value = with_slashes(value);
  }
  std::vector<std::string> inputs;
  for (const std::string& given : arguments.inputs) {
    const std::size_t before = inputs.size();
    add_matches("", with_slashes(given), inputs);
    if (inputs.size() == before) inputs.push_back(with_slashes(given));
  }
  arguments.inputs = std::move(inputs);
  return arguments;
}

}  // namespace pathflat::cli
