#include "cli/platform/process.h"
#include "cli/platform/windows/wide.h"

// It needs windows.h first.
#include <shellapi.h>

namespace pathflat::cli {
namespace {

void (*interruption_handler)(int) = nullptr;

/// Windows calls it on a thread of its own. When the console is closed, the process ends as soon as it
/// returns.
BOOL WINAPI on_console_event(DWORD /*event*/) {
  interruption_handler(1);
  Sleep(INFINITE);
  return TRUE;
}

}  // namespace

std::vector<std::string> program_arguments(int /*argc*/, char** /*argv*/) {
  int count = 0;
  wchar_t** const words = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(from_wide(words[i]));
  LocalFree(words);
  return arguments;
}

unsigned process_id() { return GetCurrentProcessId(); }

void catch_interruptions(void (*handler)(int cause)) {
  interruption_handler = handler;
  SetConsoleCtrlHandler(on_console_event, TRUE);
}

void end_as_interrupted(int /*cause*/) { TerminateProcess(GetCurrentProcess(), STATUS_CONTROL_C_EXIT); }

}  // namespace pathflat::cli
