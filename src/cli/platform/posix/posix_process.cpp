#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <initializer_list>

#include "cli/platform/process.h"

namespace pathflat::cli {

std::vector<std::string> program_arguments(int argc, char** argv) {
  return {argv + std::min(argc, 1), argv + argc};
}

unsigned process_id() { return static_cast<unsigned>(::getpid()); }

void catch_interruptions(void (*handler)(int cause)) {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, handler) == SIG_IGN) std::signal(number, SIG_IGN);  // as under nohup
  }
}

void end_as_interrupted(int cause) {
  std::signal(cause, SIG_DFL);
  ::kill(::getpid(), cause);
}

}  // namespace pathflat::cli
