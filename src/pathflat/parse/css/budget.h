#pragma once

#include "pathflat/base/limits.h"

namespace pathflat::css {

/// Refuses an input whose style sheets take too much work. The documents that it embeds share its budget.
class Budget {
 public:
  void allow_for(std::size_t elements) { steps_left_ += limits::kSelectorStepsPerElement * elements; }

  void charge(std::size_t steps, int line) {
    if (steps > steps_left_) refuse(line);
    steps_left_ -= steps;
  }
  void charge_reading(std::size_t bytes, int line) { charge(bytes / kBytesPerStep, line); }

 private:
  static constexpr std::size_t kBytesPerStep = 8;

  [[noreturn]] static void refuse(int line);

  std::size_t steps_left_ = limits::kSelectorSteps;
};

}  // namespace pathflat::css
