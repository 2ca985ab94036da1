#pragma once

#include <chrono>
#include <map>
#include <set>

#include "cli/batch/outcome.h"
#include "cli/options/settings.h"

namespace pathflat::cli {

/// Writes to standard error. A terminal also gets a progress bar on a long batch, and a closing summary.
class Reporter {
 public:
  explicit Reporter(const Settings& settings);
  Reporter(const Reporter&) = delete;
  Reporter& operator=(const Reporter&) = delete;
  ~Reporter() { erase_bar(); }

  [[nodiscard]] bool shows_progress() const { return shows_progress_; }
  [[nodiscard]] const Tally& total() const { return total_; }
  void expect(std::size_t inputs) { expected_ = inputs; }

  void add(const Outcome& outcome);
  /// Prints the summary and --stats, and returns the exit status.
  int finish();

 private:
  using Clock = std::chrono::steady_clock;

  /// Nothing if it has been shown before.
  [[nodiscard]] std::string take(Remark remark);
  void draw_bar();
  void erase_bar();
  [[nodiscard]] std::string summary(double seconds) const;
  [[nodiscard]] std::string kinds_of_warning() const;
  [[nodiscard]] std::string statistics(double seconds) const;

  const Settings& settings_;
  bool shows_progress_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_drawing_;
  std::size_t bar_width_ = 0;  ///< Of the bar that is on the screen.
  std::size_t expected_ = 0;
  std::size_t done_ = 0;
  Tally total_;
  std::size_t warnings_ = 0;
  std::map<std::string, std::size_t> kinds_;
  std::set<std::pair<std::string, std::string>> shown_;  ///< Canonical paths, and messages about them.
};

}  // namespace pathflat::cli
