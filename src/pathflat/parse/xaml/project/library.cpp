#include "pathflat/parse/xaml/project/library.h"

#include <filesystem>
#include <fstream>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/paths.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/encoding.h"
#include "pathflat/resources.h"

namespace pathflat {
namespace {

std::string read_resource_bytes(const std::string& path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(to_file_path(path), error);
  if (error) throw Error("it is not a regular file");
  if (size > limits::kInputBytes) throw Error("it is past the size limit");
  std::string bytes(static_cast<std::size_t>(size), '\0');
  if (!std::ifstream(to_file_path(path), std::ios::binary)
           .read(bytes.data(), static_cast<std::streamsize>(size))) {
    throw Error("it cannot be opened");
  }
  return bytes;
}

}  // namespace

ResourceLibrary::ResourceLibrary(std::span<const std::string> paths) {
  for (const std::string& given : paths) {
    const auto refuse = [&](std::string_view cause) {
      throw Error(Error::Cause::options, fmt::format("--resources '{}' cannot be read: {}", given, cause));
    };
    std::error_code error;
    const std::string path = from_file_path(std::filesystem::canonical(to_file_path(given), error));
    if (error) refuse(error.message());
    spellings_.emplace_back(path, given);
    if (std::filesystem::is_directory(to_file_path(path), error)) {
      folders_.push_back(path);
      continue;
    }
    named_files_.push_back(path);
    application_.push_back(&load(path));
    if (!application_.back()->markup) refuse(application_.back()->failure);
  }
}

const ResourceLibrary::File& ResourceLibrary::load(const std::string& path) const {
  if (const auto known = files_.find(path); known != files_.end()) return known->second;
  File file{path};
  for (const auto& [named, given] : spellings_) {
    if (path == named) file.name = given;
    if (path.starts_with(named + "/")) {
      file.name = from_file_path((to_file_path(given) / to_file_path(path.substr(named.size() + 1))));
    }
  }
  try {
    file.document = std::make_unique<const xml::Document>(
        decode(read_resource_bytes(path), file.diagnostics).text, file.diagnostics);
    file.markup = std::make_unique<const xaml::MarkupFile>(*file.document, path);
  } catch (const Error& error) {
    file.failure = error.line() > 0 ? fmt::format("line {}: {}", error.line(), error.what()) : error.what();
  }
  return files_.emplace(path, std::move(file)).first->second;
}

const std::string* ResourceLibrary::locate(std::string_view source, const std::string& referrer) const {
  const auto [entry, is_new] = found_.try_emplace({std::string(source), referrer});
  const auto uri = is_new ? xaml::SourceUri::parse(source) : std::nullopt;
  if (!uri) return entry->second;
  if (!catalog_) catalog_.emplace(named_files_, folders_);
  std::error_code error;
  std::filesystem::path from;
  if (!referrer.empty()) {
    from = std::filesystem::weakly_canonical(std::filesystem::absolute(to_file_path(referrer), error), error);
  }
  return entry->second = catalog_->find(*uri, from_file_path(from));
}

const ResourceLibrary::File* ResourceLibrary::find(std::string_view source,
                                                   const std::string& referrer) const {
  const std::scoped_lock lock(mutex_);
  const std::string* path = locate(source, referrer);
  return path ? &load(*path) : nullptr;
}

std::optional<std::string> ResourceLibrary::read_font(std::string_view uri,
                                                      const std::string& referrer) const {
  const std::scoped_lock lock(mutex_);
  const std::string* path = locate(uri, referrer);
  try {
    return path ? std::optional(read_resource_bytes(*path)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;  // the caller warns that the font is missing
  }
}

std::vector<std::string> ResourceLibrary::paths_read() const {
  const std::scoped_lock lock(mutex_);
  std::vector<std::string> paths = named_files_;
  for (const auto& [source, path] : found_) {
    if (path) paths.push_back(*path);
  }
  return paths;
}

std::vector<std::string> resource_files_read(const ResourceLibrary& library) { return library.paths_read(); }

std::shared_ptr<const ResourceLibrary> open_resources(std::span<const std::string> paths) {
  return std::make_shared<const ResourceLibrary>(paths);
}

}  // namespace pathflat
