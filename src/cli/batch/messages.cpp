#include "cli/batch/messages.h"

#include <algorithm>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {

std::string format_message(std::string_view name, int line, std::string_view severity,
                           std::string_view message) {
  return fmt::format("{}{}: {}: {}\n", printable(name), line > 0 ? fmt::format(":{}", line) : "", severity,
                     printable(message));
}

std::string format_messages(std::string_view name, std::string_view severity,
                            std::span<const Warning> messages) {
  std::vector<Warning> sorted(messages.begin(), messages.end());
  std::ranges::stable_sort(sorted, {},
                           [](const Warning& warning) { return static_cast<unsigned>(warning.line - 1); });
  std::string text;
  for (const auto& [message, line, count] : sorted) {
    text += format_message(name, line, severity,
                           count > 1 ? fmt::format("{} ({} times)", message, count) : message);
  }
  return text;
}

}  // namespace pathflat::cli
