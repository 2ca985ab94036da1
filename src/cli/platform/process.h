#pragma once

#include <string>
#include <vector>

namespace pathflat::cli {

/// The words after the program's name, in UTF-8.
std::vector<std::string> program_arguments(int argc, char** argv);

unsigned process_id();

/// Has Ctrl-C, a hang-up and a request to terminate call the handler, with a cause that is not 0. It also
/// makes a closed pipe and a file size limit ordinary write errors.
void catch_interruptions(void (*handler)(int cause));
/// Ends the process as that cause would have.
void end_as_interrupted(int cause);

}  // namespace pathflat::cli
