#pragma once

#include <optional>
#include <string>

#include "cli/batch/bundle.h"
#include "cli/batch/messages.h"
#include "cli/files/input_walker.h"
#include "cli/files/spool.h"
#include "pathflat/base/error.h"
#include "pathflat/base/statistics.h"

namespace pathflat::cli {

/// Counts over one input, or over a whole run.
struct Tally {
  std::size_t files = 0;
  std::size_t failed = 0;
  std::size_t unchanged = 0;    ///< Outputs that were up to date.
  std::size_t out_of_date = 0;  ///< Outputs that are left missing, stale or unpruned.
  bool wrong_usage = false;
  Statistics statistics{};

  void add(const Tally& other) {
    for (const auto count : {&Tally::files, &Tally::failed, &Tally::unchanged, &Tally::out_of_date}) {
      this->*count += other.*count;
    }
    wrong_usage = wrong_usage || other.wrong_usage;
    statistics.add(other.statistics);
  }
};

/// What became of one input.
struct Outcome {
  Spool data{};            ///< For the output that all inputs share, if there is one.
  std::string messages{};  ///< Whole lines, for standard error.
  Tally tally{};
  std::vector<Remark> remarks{};   ///< They go before those lines.
  std::optional<Error> failure{};  ///< It is among those lines too.
  std::vector<Member> members{};   ///< For --bundle.
  Input input{};                   ///< This and `outputs` are for --prune.
  std::vector<std::string> outputs{};
};

}  // namespace pathflat::cli
