#include "cli/batch/plan.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <functional>

#include "cli/files/descriptor.h"
#include "cli/files/output_paths.h"
#include "pathflat/base/limits.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

/// A path that the run reads or writes.
struct Claim {
  enum class Use { read, write };

  Use use;
  std::string real;
  const std::string& path;
  const Input& input;
};

/// Resolves the folder of a path, and remembers the last one, since files come folder by folder.
class FolderResolver {
 public:
  std::string operator()(const std::string& path) {
    const std::size_t name = path.rfind('/') + 1;
    if (real_.empty() || path.compare(0, name, folder_) != 0) {
      folder_ = path.substr(0, name);
      real_ = real_path(folder_ + '.');
      if (!real_.ends_with('/')) real_ += '/';
    }
    return real_ + path.substr(name);
  }

 private:
  std::string folder_;
  std::string real_;
};

/// Only a XAML dictionary has several outputs, and only reading it tells which.
std::vector<std::string> outputs_of(const Settings& settings, const Input& input) {
  const std::string extension = extension_of(input.path);
  if (input.is_file() && !settings.keep_document && (extension == ".xaml" || extension == ".axaml")) {
    try {
      Diagnostics unheeded;
      std::string bytes = read_file(input.path, limits::kInputBytes);
      const bool is_plain_text = bytes.find('\0') == std::string::npos;  // neither UTF-16 nor gzip
      if (is_plain_text && bytes.find(":Key") == std::string::npos) return {output_path(settings, input)};
      const std::vector<Drawing> drawings = read(std::move(bytes), settings.read, unheeded);
      std::vector<std::string_view> keys;
      std::ranges::transform(drawings, std::back_inserter(keys), &Drawing::key);
      if (keys.size() > 1 || !keys.front().empty()) return keyed_output_paths(settings, input, keys);
    } catch (const Error&) {
      return {};  // it is reported in its turn
    }
  }
  return {output_path(settings, input)};
}

std::size_t for_each_claim(const Settings& settings, std::string_view list,
                           const std::function<void(const Claim&)>& visit) {
  const Input whole_run{.path = "the run"};
  if (settings.destination == Destination::file) {
    visit({Claim::Use::write, real_path(settings.output), settings.output, {.path = "-o"}});
  }
  if (settings.preview) {
    visit({Claim::Use::write, real_path(*settings.preview), *settings.preview, {.path = "--preview"}});
  }
  if (settings.list_file && settings.list_file != "-") {
    visit({Claim::Use::read, real_path(*settings.list_file), *settings.list_file, whole_run});
  }
  std::error_code ignored;
  // Following every link is slow, and none can lead into a folder that is yet to be made.
  const bool links_matter =
      settings.destination != Destination::folder || std::filesystem::exists(settings.output, ignored);

  FolderResolver resolve_input;
  FolderResolver resolve_output;
  std::size_t count = 0;
  InputWalker walker(settings, list);
  while (const auto input = walker.next()) {
    ++count;
    if (input->is_notice()) continue;
    if (input->is_file()) visit({Claim::Use::read, resolve_input(input->path), input->path, *input});
    if (input->kind == Input::Kind::link && links_matter) {
      visit({Claim::Use::read, real_path(input->path), input->path, *input});
    }
    if (input->kind == Input::Kind::standard_input) {
      visit({Claim::Use::read, real_path("/dev/stdin"), input->name(), *input});
    }
    if (settings.destination != Destination::folder) continue;
    for (const std::string& output : outputs_of(settings, *input)) {
      visit({Claim::Use::write, resolve_output(output), output, *input});
    }
  }
  return count;
}

/// The lowest bit is the use, so that the claims on one path sort together.
std::size_t fingerprint(const Claim& claim) {
  return std::hash<std::string>{}(claim.real) << 1U | (claim.use == Claim::Use::write ? 1U : 0U);
}

/// Walks again to name the paths behind a fingerprint. They may turn out to differ.
void refuse_if_same(const Settings& settings, std::string_view list, std::size_t suspect) {
  std::map<std::string, std::pair<Claim::Use, std::string>> seen;
  for_each_claim(settings, list, [&](const Claim& claim) {
    if ((fingerprint(claim) | 1U) != suspect || claim.real.starts_with("/dev/")) return;
    const std::string name = claim.use == Claim::Use::read ? claim.path : claim.input.name();
    const auto [entry, is_new] = seen.try_emplace(claim.real, claim.use, name);
    const auto& [earlier_use, earlier_name] = entry->second;
    if (is_new || (earlier_use == Claim::Use::read && claim.use == Claim::Use::read)) return;
    if (earlier_use == claim.use) {
      usage_error(fmt::format("{} and {} would both be written to {}; nothing was written", earlier_name,
                              name, claim.path));
    }
    usage_error(fmt::format("an output would overwrite the input {}; choose another, or use --in-place",
                            claim.use == Claim::Use::read ? name : earlier_name));
  });
}

}  // namespace

std::size_t check_plan(const Settings& settings, std::string_view list) {
  std::vector<std::size_t> fingerprints;
  const std::size_t count =
      for_each_claim(settings, list, [&](const Claim& claim) { fingerprints.push_back(fingerprint(claim)); });
  std::ranges::sort(fingerprints);
  for (std::size_t i = 1; i < fingerprints.size(); ++i) {
    if (fingerprints[i] == (fingerprints[i - 1] | 1U)) refuse_if_same(settings, list, fingerprints[i]);
  }
  return count;
}

}  // namespace pathflat::cli
