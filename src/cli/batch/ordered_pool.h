#pragma once

#include <functional>

#include "cli/batch/outcome.h"
#include "cli/batch/spare_threads.h"
#include "cli/files/input_walker.h"

namespace pathflat::cli {

enum class Flow { go_on, stop };

/// Runs `work` on the inputs in `jobs` threads, and hands the outcomes to `take` one at a time, in input
/// order. Threads wait rather than run far ahead of a slow input, so memory does not grow with the number of
/// inputs. An exception from either function ends the run, and is thrown again here. A thread that finds no
/// input left becomes a spare one.
void run_in_order(InputWalker& inputs, unsigned jobs, SpareThreads& spare,
                  const std::function<Outcome(const Input&)>& work,
                  const std::function<Flow(const Outcome&)>& take);

}  // namespace pathflat::cli
