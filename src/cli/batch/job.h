#pragma once

#include "cli/batch/outcome.h"
#include "cli/files/input_walker.h"
#include "cli/files/output_file.h"

namespace pathflat::cli {

/// Converts one input, and writes the outputs that are its own. Whatever goes wrong is in the outcome.
Outcome run_job(const Settings& settings, const Input& input);

/// What comes before the inputs' data in the output that a batch shares.
std::string batch_preamble(const Settings& settings);

/// Notes what an output file was, and lists it if --check finds it out of date.
void record(const Settings& settings, const std::string& path, FileState state, Outcome& outcome);

/// "name:line: severity: message", with a line feed, and safe for a terminal.
std::string format_message(std::string_view name, int line, std::string_view severity,
                           std::string_view message);

}  // namespace pathflat::cli
