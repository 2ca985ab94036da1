#pragma once

#include <set>

#include "cli/batch/outcome.h"
#include "cli/options/settings.h"
#include "cli/platform/files.h"

namespace pathflat::cli {

/// --prune: removes the files of the output's format that no input gives any more.
class Pruner {
 public:
  /// Throws a usage error if the output folder is plainly not one for outputs alone.
  explicit Pruner(const Settings& settings);

  void add(const Outcome& outcome);
  /// Removes them, or under --check lists them. After a failure it only says that it did not.
  Outcome finish(const Tally& total);

 private:
  void keep(const std::string& path);
  void visit(const std::string& below, Outcome& outcome) const;
  [[nodiscard]] bool is_unwanted(const std::string& below) const;
  [[nodiscard]] bool has_input_outside_run(const std::string& stem) const;

  const Settings& settings_;
  std::string top_;                ///< The output folder, with a slash at the end.
  std::set<FileId> kept_;          ///< What the run read or wrote, by whatever name.
  std::set<FileId> walked_;        ///< The input folders.
  std::set<std::string> sources_;  ///< The folders that outputs are named from, with a slash at the end.
};

}  // namespace pathflat::cli
