#include "cli/batch/plan.h"

#include <algorithm>
#include <functional>
#include <iterator>

#include "cli/files/descriptor.h"
#include "cli/files/files_read.h"
#include "cli/files/output_paths.h"
#include "cli/files/path_resolver.h"
#include "pathflat/base/format.h"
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

[[noreturn]] void refuse_overwriting(const std::string& path, const Settings& settings) {
  if (std::ranges::count(other_files_read(settings), path) > 0) refuse_replacing(path);
  usage_error(fmt::format("an output would overwrite the input {}; choose another, or use --in-place", path));
}

/// Paths do not tell that two names are one file. For the outputs that the user named, the system is asked.
void refuse_hard_links(const Settings& settings, std::string_view list) {
  std::vector<FileId> named;
  for (const auto& path : {std::optional(settings.output), settings.preview}) {
    const auto status = path && path != "-" ? status_of(*path) : std::nullopt;
    if (status && status->kind == FileKind::regular) named.push_back(status->id);
  }
  if (named.empty()) return;
  const auto check = [&](const std::string& path) {
    const auto status = status_of(path);
    if (status && std::ranges::count(named, status->id) > 0) refuse_overwriting(path, settings);
  };
  std::ranges::for_each(other_files_read(settings), check);
  InputWalker walker(settings, list);
  while (const auto input = walker.next()) {
    if (input->is_file()) check(input->path);
  }
}

/// The outputs of a dictionary or a sprite go by its keys, and only reading it tells which. `mark` is in
/// every such file.
std::vector<std::string> outputs_by_reading(const Settings& settings, const Input& input,
                                            std::string_view mark) {
  // A named pipe can be read only once.
  const auto status = input.is_file() ? status_of(input.path) : std::nullopt;
  if (!status || status->kind != FileKind::regular) return output_paths(settings, input, {});
  try {
    Diagnostics unheeded;
    std::string bytes = read_file(input.path, input_size_limit());
    const bool is_plain_text = bytes.find('\0') == std::string::npos;  // neither UTF-16 nor gzip
    if (is_plain_text && bytes.find(mark) == std::string::npos) return output_paths(settings, input, {});
    return output_paths(settings, input, read(std::move(bytes), read_options_for(settings, input), unheeded));
  } catch (const Error&) {
    return {};  // it is reported in its turn
  }
}

/// Which files of a folder of resources are read shows only by reading the inputs. In a batch, one could be
/// replaced before the input that needs it has its turn.
void find_resources(const Settings& settings, std::string_view list) {
  if (!settings.read.resources || !settings.is_batch || settings.write.format != OutputFormat::xaml) return;
  InputWalker walker(settings, list);
  while (const auto input = walker.next()) outputs_by_reading(settings, *input, "Source");
}

/// Hashes of real paths, which end in a slash.
using Folders = std::vector<std::size_t>;

std::size_t folder_hash(std::string real) {
  return std::hash<std::string>{}(comparable_path(std::move(real)));
}

using Visit = std::function<void(const Claim&)>;

/// Lists what a run reads and writes. An SVG in a batch is read only if its symbols would go to a `crowded`
/// folder: one that holds some other claim.
class Claims {
 public:
  Folders used;
  Folders wanted;  ///< By the inputs that may be sprites.

  Claims(const Settings& settings, const Folders& crowded, Visit visit)
      : settings_(settings), crowded_(crowded), visit_(std::move(visit)) {
    // Following every link is slow, and none can lead into a folder that is yet to be made.
    links_matter_ = settings.destination != Destination::folder || status_of(settings.output).has_value();
  }

  void visit_options() {
    if (settings_.destination == Destination::file) {
      claim({Claim::Use::write, real_path(settings_.output), settings_.output, {.path = "-o"}});
    }
    if (const auto& preview = settings_.preview) {
      claim({Claim::Use::write, real_path(*preview), *preview, {.path = "--preview"}});
    }
    for (const std::string& path : other_files_read(settings_)) {
      claim({Claim::Use::read, resolver_.entry(path), path, {.path = "the run"}});
      claim({Claim::Use::read, real_path(path), path, {.path = "the run"}});
    }
  }

  void visit(const Input& input) {
    if (input.is_notice()) return;
    if (input.is_file()) claim({Claim::Use::read, resolver_.entry(input.path), input.path, input});
    if (input.kind == Input::Kind::link && links_matter_) {
      claim({Claim::Use::read, resolver_.target(input.path), input.path, input});
    }
    if (input.kind == Input::Kind::standard_input) {
      claim({Claim::Use::read, real_path(standard_input_path()), input.name(), input});
    }
    if (settings_.destination != Destination::folder) return;
    for (const std::string& output : outputs_of(input)) {
      claim({Claim::Use::write, resolver_.entry(output), output, input});
    }
  }

 private:
  std::vector<std::string> outputs_of(const Input& input) {
    if (settings_.keep_document) return output_paths(settings_, input, {});
    const std::string extension = extension_of(input.path);
    if (extension == ".xaml" || extension == ".axaml") return outputs_by_reading(settings_, input, ":Key");
    if (settings_.read.format == InputFormat::json || extension.ends_with("json") || extension == ".jsonl") {
      return outputs_by_reading(settings_, input, "");
    }
    if (settings_.is_batch) {
      std::string folder = folder_for_keys(settings_, input);
      folder.pop_back();
      wanted.push_back(
          folder_hash((links_matter_ ? resolver_.target(folder) : resolver_.entry(folder)) + '/'));
      if (!std::ranges::binary_search(crowded_, wanted.back())) return output_paths(settings_, input, {});
    }
    return outputs_by_reading(settings_, input, "symbol");
  }

  void claim(Claim found) {
    const std::size_t folder = folder_hash(found.real.substr(0, found.real.rfind('/') + 1));
    if (used.empty() || used.back() != folder) used.push_back(folder);
    found.identity = resolver_.identity(found.real);
    visit_(found);
  }

  const Settings& settings_;
  const Folders& crowded_;
  Visit visit_;
  PathResolver resolver_;
  bool links_matter_;
};

/// The lowest bit is the use, so that the claims on one path sort together.
std::size_t fingerprint(const Claim& claim) {
  return std::hash<std::string>{}(claim.identity) << 1U | (claim.use == Claim::Use::write ? 1U : 0U);
}

/// Walks again to name the paths behind a fingerprint. They may turn out to differ.
void refuse_if_same(const Settings& settings, std::string_view list, const Folders& crowded,
                    std::size_t suspect) {
  std::map<std::string, std::pair<Claim::Use, std::string>> seen;
  Claims claims(settings, crowded, [&](const Claim& claim) {
    if ((fingerprint(claim) | 1U) != suspect || is_stream(claim.real) || is_stream(claim.path)) return;
    const std::string name = claim.use == Claim::Use::read ? claim.path : claim.input.name();
    const auto [entry, is_new] = seen.try_emplace(claim.identity, claim.use, name);
    const auto& [earlier_use, earlier_name] = entry->second;
    if (is_new || (earlier_use == Claim::Use::read && claim.use == Claim::Use::read)) return;
    if (earlier_use == claim.use) {
      usage_error(fmt::format("{} and {} would both be written to {}; nothing was written", earlier_name,
                              name, claim.path));
    }
    refuse_overwriting(claim.use == Claim::Use::read ? name : earlier_name, settings);
  });
  claims.visit_options();
  InputWalker walker(settings, list);
  while (const auto input = walker.next()) claims.visit(*input);
}

struct Plan {
  std::size_t inputs = 0;
  std::vector<std::size_t> fingerprints;
  Folders crowded;
};

Plan gather_claims(const Settings& settings, std::string_view list, const Folders& crowded) {
  Plan plan;
  Claims all(settings, crowded, [&](const Claim& claim) { plan.fingerprints.push_back(fingerprint(claim)); });
  all.visit_options();
  InputWalker walker(settings, list);
  std::mutex mutex;
  const auto append = [](std::vector<std::size_t>& to, const std::vector<std::size_t>& more) {
    to.insert(to.end(), more.begin(), more.end());
  };
  run_on_threads(settings.workers(), [&] {
    std::vector<std::size_t> found;
    Claims claims(settings, crowded, [&](const Claim& claim) { found.push_back(fingerprint(claim)); });
    std::unique_lock lock = lock_eagerly(mutex);
    for (; const auto input = walker.next(); ++plan.inputs) {
      lock.unlock();
      claims.visit(*input);
      lock = lock_eagerly(mutex);
    }
    append(plan.fingerprints, found);
    append(all.used, claims.used);
    append(all.wanted, claims.wanted);
  });
  for (auto* hashes : {&plan.fingerprints, &all.used, &all.wanted}) std::ranges::sort(*hashes);
  std::ranges::set_intersection(all.used, all.wanted, std::back_inserter(plan.crowded));
  return plan;
}

}  // namespace

std::size_t check_plan(const Settings& settings, std::string_view list) {
  find_resources(settings, list);
  Plan plan = gather_claims(settings, list, {});
  const Folders crowded = std::move(plan.crowded);
  if (!crowded.empty()) plan = gather_claims(settings, list, crowded);
  const std::vector<std::size_t>& fingerprints = plan.fingerprints;
  for (std::size_t i = 1; i < fingerprints.size(); ++i) {
    if (fingerprints[i] == (fingerprints[i - 1] | 1U)) {
      refuse_if_same(settings, list, crowded, fingerprints[i]);
    }
  }
  refuse_hard_links(settings, list);
  return plan.inputs;
}

}  // namespace pathflat::cli
