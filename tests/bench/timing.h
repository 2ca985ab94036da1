#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

namespace pathflat::bench {

using Task = std::function<void()>;

/// The times of contenders that take turns, so that a busy machine slows them all alike.
class Race {
 public:
  /// `tidy_up` runs after each turn, off the clock.
  Race(std::span<const Task> contenders, int rounds, const Task& tidy_up = {});

  /// The median. The least time would favour the shorter run, which more often fits into a quiet moment.
  [[nodiscard]] double seconds(std::size_t contender) const;
  /// One contender's time over another's, taken within each round: the median, and the middle half in
  /// brackets.
  [[nodiscard]] std::string ratio(std::size_t contender, std::size_t other) const;

 private:
  std::vector<std::vector<double>> times_;  ///< By contender, then by round.
};

}  // namespace pathflat::bench
