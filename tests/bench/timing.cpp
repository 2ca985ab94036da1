#include "bench/timing.h"

#include <algorithm>
#include <chrono>

#include "pathflat/base/format.h"

namespace pathflat::bench {
namespace {

double quartile(std::vector<double> values, std::size_t which) {
  std::ranges::sort(values);
  return values[which * values.size() / 4];
}

}  // namespace

Race::Race(std::span<const Task> contenders, int rounds, const Task& tidy_up) : times_(contenders.size()) {
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < contenders.size(); ++i) {
      const auto start = std::chrono::steady_clock::now();
      contenders[i]();
      times_[i].push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      if (tidy_up) tidy_up();
    }
  }
}

double Race::seconds(std::size_t contender) const { return quartile(times_[contender], 2); }

std::string Race::ratio(std::size_t contender, std::size_t other) const {
  if (contender == other) return "1";
  std::vector<double> ratios = times_[contender];
  std::ranges::transform(ratios, times_[other], ratios.begin(), std::divides());
  return fmt::format("{:.2f} ({:.2f}-{:.2f})", quartile(ratios, 2), quartile(ratios, 1), quartile(ratios, 3));
}

}  // namespace pathflat::bench
