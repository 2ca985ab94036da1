#pragma once

#include <algorithm>
#include <limits>
#include <string>

#include "pathflat/base/options.h"

namespace pathflat::cli {

/// Counts over one input, or over a whole run.
struct Tally {
  std::size_t files = 0;
  std::size_t failed = 0;
  std::size_t warnings = 0;
  std::size_t unchanged = 0;    ///< Outputs that were up to date.
  std::size_t out_of_date = 0;  ///< Outputs that --check found missing or stale.
  std::size_t shapes = 0;
  std::size_t curves_in = 0;
  std::size_t points_out = 0;
  double least_tolerance = std::numeric_limits<double>::infinity();
  double most_tolerance = 0;
  Unit unit = Unit::user;
  bool wrong_usage = false;

  void add(const Tally& other) {
    for (const auto count : {&Tally::files, &Tally::failed, &Tally::warnings, &Tally::unchanged,
                             &Tally::out_of_date, &Tally::shapes, &Tally::curves_in, &Tally::points_out}) {
      this->*count += other.*count;
    }
    least_tolerance = std::min(least_tolerance, other.least_tolerance);
    most_tolerance = std::max(most_tolerance, other.most_tolerance);
    unit = std::max(unit, other.unit);
    wrong_usage = wrong_usage || other.wrong_usage;
  }
};

/// What became of one input.
struct Outcome {
  std::string data{};      ///< For the output that all inputs share, if there is one.
  std::string messages{};  ///< Whole lines, for standard error.
  Tally tally{};
};

}  // namespace pathflat::cli
