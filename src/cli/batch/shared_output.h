#pragma once

#include <optional>

#include "cli/batch/outcome.h"
#include "cli/files/output_file.h"
#include "cli/options/settings.h"

namespace pathflat::cli {

/// Returns false if the reader has gone, as after "| head".
bool write_to_standard_output(std::string_view bytes);

/// Where the jobs' results go if they have no files of their own: standard output, one stream in a file, or a
/// bundle.
class SharedOutput {
 public:
  explicit SharedOutput(const Settings& settings);

  /// Returns false if the reader has gone.
  bool add(const Outcome& outcome);
  /// Publishes what the run has gathered, unless that would put a part in the place of a whole.
  Outcome finish(const Tally& total);

 private:
  bool put(std::string_view bytes);

  const Settings& settings_;
  std::optional<OutputFile> file_;
  std::vector<Member> members_;
};

}  // namespace pathflat::cli
