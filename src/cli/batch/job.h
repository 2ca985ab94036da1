#pragma once

#include "cli/batch/outcome.h"
#include "cli/batch/spare_threads.h"
#include "cli/files/input_walker.h"
#include "cli/files/output_file.h"

namespace pathflat::cli {

/// Converts one input, and writes the outputs that are its own. Whatever goes wrong is in the outcome.
Outcome run_job(const Settings& settings, const Input& input, SpareThreads& spare);

/// Notes what an output file was, and lists it if --check finds it out of date.
void record(const Settings& settings, const std::string& path, FileState state, Outcome& outcome);

}  // namespace pathflat::cli
