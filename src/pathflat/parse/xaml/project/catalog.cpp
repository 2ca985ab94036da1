#include "pathflat/parse/xaml/project/catalog.h"

#include <algorithm>
#include <filesystem>

#include "pathflat/base/paths.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/xaml/project/types.h"

namespace pathflat::xaml {
namespace {

std::string catalog_key(std::string_view path) {
  std::string key = to_lower(path);
  std::ranges::reverse(key);
  return key;
}

}  // namespace

Catalog::Catalog(std::span<const std::string> files, std::vector<std::string> folders)
    : folders_(std::move(folders)) {
  for (const std::string& file : files) files_.emplace(catalog_key(file), file);
  for (const std::string& folder : folders_) add_folder(folder);
}

void Catalog::add_folder(const std::string& top) {
  for (std::vector<std::filesystem::path> pending{to_file_path(top)}; !pending.empty();) {
    const std::filesystem::path folder = std::move(pending.back());
    pending.pop_back();
    // What cannot be listed is as good as absent, and a Source that needs it gets its warning.
    std::error_code error;
    std::vector<std::filesystem::directory_entry> entries;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
      entries.push_back(*entry);
    }
    std::sort(entries.begin(), entries.end());
    for (const auto& entry : entries) {
      if (entry.is_symlink(error)) continue;
      if (entry.is_directory(error)) pending.push_back(entry.path());
      if (!entry.is_regular_file(error)) continue;
      const std::string extension = to_lower(from_file_path(entry.path().extension()));
      if (extension.ends_with("proj")) {
        projects_.emplace(from_file_path(folder), from_file_path(entry.path().stem()));
      }
      if (extension.ends_with("xaml") || is_one_of(extension, {".dict", ".ttf", ".otf", ".ttc", ".odttf"})) {
        files_.emplace(catalog_key(from_file_path(entry.path())), from_file_path(entry.path()));
      }
    }
  }
}

const std::string* Catalog::at(const std::string& folder, const std::string& path) const {
  const std::string whole = from_file_path((to_file_path(folder) / to_file_path(path)).lexically_normal());
  const auto [first, last] = files_.equal_range(catalog_key(whole));
  if (first == last) return nullptr;
  const auto exact = std::find_if(first, last, [&](const auto& entry) { return entry.second == whole; });
  return &(exact == last ? first : exact)->second;
}

std::vector<std::string> Catalog::bases(const SourceUri& uri, const std::string& referrer) const {
  std::vector<std::string> around;  // from the referrer's folder outwards
  for (std::filesystem::path path = to_file_path(referrer); path.has_relative_path();) {
    path = path.parent_path();
    around.push_back(from_file_path(path));
  }
  std::vector<std::string> found;
  if (uri.base == SourceUri::Base::referrer && !around.empty()) found.push_back(around.front());
  for (const auto& [folder, name] : projects_) {
    if (equals_ignoring_case(name, uri.assembly)) found.push_back(folder);
  }
  const auto own = std::ranges::find_if(around, [&](const auto& path) { return projects_.contains(path); });
  if (own != around.end()) found.push_back(*own);
  found.insert(found.end(), folders_.begin(), folders_.end());
  found.insert(found.end(), around.begin(), around.end());
  return found;
}

const std::string* Catalog::ending_in(const std::string& path) const {
  const std::string key = catalog_key("/" + path);
  const std::string* only = nullptr;
  for (auto entry = files_.lower_bound(key); entry != files_.end() && entry->first.starts_with(key);
       ++entry) {
    if (only && *only != entry->second) return nullptr;
    only = &entry->second;
  }
  return only;
}

const std::string* Catalog::find(const SourceUri& uri, const std::string& referrer) const {
  // A project's folder mostly bears the name of its assembly.
  const std::string* found = uri.assembly.empty() ? nullptr : ending_in(uri.assembly + "/" + uri.path);
  for (const std::string& base : bases(uri, referrer)) {
    if (!found) found = at(base, uri.path);
  }
  return found || uri.base == SourceUri::Base::referrer ? found : ending_in(uri.path);
}

}  // namespace pathflat::xaml
