#include "cli/batch/plan.h"

#include <algorithm>
#include <filesystem>
#include <functional>

#include "cli/files/descriptor.h"
#include "cli/files/output_paths.h"
#include "cli/files/path_resolver.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/threads.h"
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
  std::string identity{};
};

/// Only a XAML dictionary has several outputs, and only reading it tells which.
std::vector<std::string> outputs_of(const Settings& settings, const Input& input) {
  const std::string extension = extension_of(input.path);
  // A named pipe can be read only once.
  if (std::error_code ignored; input.is_file() && !settings.keep_document &&
                               (extension == ".xaml" || extension == ".axaml") &&
                               std::filesystem::is_regular_file(input.path, ignored)) {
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

using Visit = std::function<void(const Claim&)>;

/// Lists what a run reads and writes.
class Claims {
 public:
  Claims(const Settings& settings, Visit visit) : settings_(settings), visit_(std::move(visit)) {
    std::error_code ignored;
    // Following every link is slow, and none can lead into a folder that is yet to be made.
    links_matter_ =
        settings.destination != Destination::folder || std::filesystem::exists(settings.output, ignored);
  }

  void visit_options() {
    if (settings_.destination == Destination::file) {
      claim({Claim::Use::write, real_path(settings_.output), settings_.output, {.path = "-o"}});
    }
    if (const auto& preview = settings_.preview) {
      claim({Claim::Use::write, real_path(*preview), *preview, {.path = "--preview"}});
    }
    if (const auto& list = settings_.list_file; list && list != "-") {
      claim({Claim::Use::read, real_path(*list), *list, {.path = "the run"}});
    }
  }

  void visit(const Input& input) {
    if (input.is_notice()) return;
    if (input.is_file()) claim({Claim::Use::read, resolver_.entry(input.path), input.path, input});
    if (input.kind == Input::Kind::link && links_matter_) {
      claim({Claim::Use::read, resolver_.target(input.path), input.path, input});
    }
    if (input.kind == Input::Kind::standard_input) {
      claim({Claim::Use::read, real_path("/dev/stdin"), input.name(), input});
    }
    if (settings_.destination != Destination::folder) return;
    for (const std::string& output : outputs_of(settings_, input)) {
      claim({Claim::Use::write, resolver_.entry(output), output, input});
    }
  }

 private:
  void claim(Claim found) {
    found.identity = resolver_.identity(found.real);
    visit_(found);
  }

  const Settings& settings_;
  Visit visit_;
  PathResolver resolver_;
  bool links_matter_;
};

/// The lowest bit is the use, so that the claims on one path sort together.
std::size_t fingerprint(const Claim& claim) {
  return std::hash<std::string>{}(claim.identity) << 1U | (claim.use == Claim::Use::write ? 1U : 0U);
}

/// Walks again to name the paths behind a fingerprint. They may turn out to differ.
void refuse_if_same(const Settings& settings, std::string_view list, std::size_t suspect) {
  std::map<std::string, std::pair<Claim::Use, std::string>> seen;
  Claims claims(settings, [&](const Claim& claim) {
    if ((fingerprint(claim) | 1U) != suspect || is_stream(claim.real) || is_stream(claim.path)) return;
    const std::string name = claim.use == Claim::Use::read ? claim.path : claim.input.name();
    const auto [entry, is_new] = seen.try_emplace(claim.identity, claim.use, name);
    const auto& [earlier_use, earlier_name] = entry->second;
    if (is_new || (earlier_use == Claim::Use::read && claim.use == Claim::Use::read)) return;
    if (earlier_use == claim.use) {
      usage_error(fmt::format("{} and {} would both be written to {}; nothing was written", earlier_name,
                              name, claim.path));
    }
    usage_error(fmt::format("an output would overwrite the input {}; choose another, or use --in-place",
                            claim.use == Claim::Use::read ? name : earlier_name));
  });
  claims.visit_options();
  InputWalker walker(settings, list);
  while (const auto input = walker.next()) claims.visit(*input);
}

}  // namespace

std::size_t check_plan(const Settings& settings, std::string_view list) {
  std::vector<std::size_t> fingerprints;
  Claims(settings, [&](const Claim& claim) { fingerprints.push_back(fingerprint(claim)); }).visit_options();
  InputWalker walker(settings, list);
  std::size_t count = 0;
  std::mutex mutex;
  run_on_threads(settings.jobs, [&] {
    std::vector<std::size_t> found;
    Claims claims(settings, [&](const Claim& claim) { found.push_back(fingerprint(claim)); });
    for (std::unique_lock lock = lock_eagerly(mutex); const auto input = walker.next(); ++count) {
      lock.unlock();
      claims.visit(*input);
      lock = lock_eagerly(mutex);
      fingerprints.insert(fingerprints.end(), found.begin(), found.end());
      found.clear();
    }
  });
  std::ranges::sort(fingerprints);
  for (std::size_t i = 1; i < fingerprints.size(); ++i) {
    if (fingerprints[i] == (fingerprints[i - 1] | 1U)) refuse_if_same(settings, list, fingerprints[i]);
  }
  return count;
}

}  // namespace pathflat::cli
