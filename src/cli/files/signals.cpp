#include "cli/files/signals.h"

#include <atomic>

#include "cli/platform/process.h"

namespace pathflat::cli {
namespace {

std::atomic<int> open_sections{0};
std::atomic<int> waiting_signal{0};

void end_if_free() {
  const int number = waiting_signal;
  if (number != 0 && open_sections == 0) end_as_interrupted(number);
}

void on_signal(int number) {
  waiting_signal = number;
  end_if_free();
}

}  // namespace

void install_signal_handlers() { catch_interruptions(on_signal); }

Uninterrupted::Uninterrupted() { ++open_sections; }

Uninterrupted::~Uninterrupted() {
  --open_sections;
  end_if_free();
}

bool Uninterrupted::is_awaited() { return waiting_signal != 0; }

}  // namespace pathflat::cli
