#include "cli/batch/prune.h"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "cli/files/files_read.h"
#include "cli/files/output_paths.h"
#include "cli/files/path_resolver.h"
#include "pathflat/base/format.h"

namespace pathflat::cli {

Pruner::Pruner(const Settings& settings) : settings_(settings), top_(output_folder(settings)) {
  const std::string top = real_path(top_);
  for (const std::string& input : settings.inputs) {
    if (const auto status = status_of(input); status && status->kind == FileKind::folder) {
      walked_.insert(status->id);
      sources_.insert(input + '/');
      if (is_within(real_path("."), top) && is_within(real_path(input), top)) {
        usage_error(
            fmt::format("--prune would remove every other {} file of the project in {}; give the "
                        "outputs a folder of their own",
                        extension_for(settings.write), settings.output));
      }
    }
  }
}

void Pruner::keep(const std::string& path) {
  if (const auto status = status_of(path)) kept_.insert(status->id);
}

void Pruner::add(const Outcome& outcome) {
  for (const std::string& path : outcome.outputs) keep(path);
  const Input& input = outcome.input;
  if (input.kind == Input::Kind::standard_input) keep(standard_input_path());
  if (!input.is_file()) return;
  keep(input.path);
  sources_.insert(input.path.substr(0, input.path.size() - input.relative.size()));
}

/// Such as one beside a file that was named, or one that --from passed over.
bool Pruner::has_input_outside_run(const std::string& stem) const {
  return std::ranges::any_of(sources_, [&](const std::string& folder) {
    return std::ranges::any_of(drawing_extensions(), [&](const DrawingExtension& known) {
      const auto status =
          known.is_walked_unasked() ? status_of((folder + stem) += known.extension) : std::nullopt;
      return status && !kept_.contains(status->id);
    });
  });
}

bool Pruner::is_unwanted(const std::string& below) const {
  const std::string extension = below.substr(below.size() - extension_of(below).size());
  if (extension != extension_for(settings_.write) && !(settings_.keep_document && extension == ".svgz")) {
    return false;
  }
  const auto status = status_of(top_ + below, Links::stop);
  if (!status || status->kind != FileKind::regular || kept_.contains(status->id)) return false;
  // The drawings of a sprite or a dictionary are in a folder of its name.
  const std::size_t slash = below.rfind('/');
  return !has_input_outside_run(below.substr(0, below.size() - extension.size())) &&
         (slash == std::string::npos || !has_input_outside_run(below.substr(0, slash)));
}

void Pruner::visit(const std::string& below, Outcome& outcome) const {
  const auto fail = [&](const std::string& path, std::string_view what) {
    const std::string cause = std::generic_category().message(errno);
    outcome.messages += format_message(path, 0, "error", fmt::format("cannot be {}: {}", what, cause));
    ++outcome.tally.out_of_date;
  };
  auto entries = list_folder(top_ + below);
  if (!entries) return fail(top_ + below, "pruned");
  std::ranges::sort(*entries, {}, &FolderEntry::name);
  for (const FolderEntry& entry : *entries) {
    if (entry.name.starts_with('.')) continue;  // version control's, and other tools'
    const std::string path = top_ + below + entry.name;
    const auto status = entry.kind == FileKind::regular ? std::nullopt : status_of(path, Links::stop);
    if (status && status->kind == FileKind::folder) {
      if (!walked_.contains(status->id)) visit(below + entry.name + '/', outcome);
    } else if (!is_unwanted(below + entry.name)) {
      continue;
    } else if (settings_.check) {
      outcome.messages += format_message(path, 0, "error", "its input is gone; run again without --check");
      ++outcome.tally.out_of_date;
    } else if (!remove_file(path)) {
      fail(path, "removed");
    } else if (!settings_.quiet) {
      outcome.messages += format_message(path, 0, "note", "removed, since its input is gone");
    }
  }
}

Outcome Pruner::finish(const Tally& total) {
  Outcome outcome;
  if (total.failed > 0) {
    if (settings_.quiet) return outcome;
    outcome.messages = format_message(settings_.output, 0, "note", "an input failed, so nothing was pruned");
    return outcome;
  }
  for (const std::string& path : other_files_read(settings_)) keep(path);
  if (is_folder_path(top_)) visit("", outcome);
  return outcome;
}

}  // namespace pathflat::cli
