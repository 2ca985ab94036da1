#include <algorithm>

#include "cli/batch/messages.h"
#include "cli/batch/run.h"
#include "cli/batch/shared_output.h"
#include "cli/files/descriptor.h"
#include "cli/files/given_paths.h"
#include "cli/files/signals.h"
#include "cli/options/help.h"
#include "cli/options/shown_config.h"
#include "cli/platform/extras.h"
#include "cli/platform/process.h"
#include "pathflat/base/format.h"
#include "pathflat/pathflat.h"

int main(int argc, char** argv) {
  using namespace pathflat;
  using namespace pathflat::cli;
  try {
    install_signal_handlers();
    keep_freed_memory();
    const std::vector<std::string> words = program_arguments(argc, argv);
    const Arguments arguments = with_plain_paths(parse_arguments(words));
    if (arguments.has("version")) {
      write_to_standard_output(fmt::format("pathflat {}\n", version()));
      return 0;
    }
    if (arguments.has("show-config") && !arguments.has("help")) {
      write_to_standard_output(shown_config(arguments));
      return 0;
    }
    const bool has_input = !arguments.inputs.empty() || arguments.has("data") || arguments.has("files-from");
    if (arguments.has("help") || (!has_input && is_terminal(kStandardInput))) {
      write_to_standard_output(std::ranges::count(words, std::string_view("--help")) > 0 ? help_text()
                                                                                         : short_help_text());
      return 0;
    }
    return run(interpret(arguments));
  } catch (const std::exception& failure) {
    const auto* error = dynamic_cast<const Error*>(&failure);
    const bool is_usage = error != nullptr && error->cause() == Error::Cause::options;
    write_all(kStandardError, format_message("pathflat", 0, "error", failure.what()) +
                                  (is_usage ? "See 'pathflat --help'.\n" : ""));
    return is_usage ? 2 : 1;
  }
}
