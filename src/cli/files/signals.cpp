#include "cli/files/signals.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace pathflat::cli {
namespace {

std::atomic<int> open_sections{0};
std::atomic<int> waiting_signal{0};

void end_if_free() {
  const int number = waiting_signal;
  if (number == 0 || open_sections > 0) return;
  std::signal(number, SIG_DFL);
  ::kill(::getpid(), number);
}

void on_signal(int number) {
  waiting_signal = number;
  end_if_free();
}

}  // namespace

void install_signal_handlers() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, on_signal) == SIG_IGN) std::signal(number, SIG_IGN);  // as under nohup
  }
}

Uninterrupted::Uninterrupted() { ++open_sections; }

Uninterrupted::~Uninterrupted() {
  --open_sections;
  end_if_free();
}

bool Uninterrupted::is_awaited() { return waiting_signal != 0; }

}  // namespace pathflat::cli
