#include "cli/options/help.h"

#include <utility>

#include "cli/options/option_table.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kHelpColumn = 39;
constexpr std::size_t kWidth = 100;

std::string with_description(std::string line, std::string_view description) {
  std::string text;
  line.resize(std::max(line.size() + 1, kHelpColumn - 1), ' ');
  for (const std::string_view word : split(description, " ")) {
    if (line.size() + 1 + word.size() > kWidth) {
      text += std::exchange(line, std::string(kHelpColumn - 1, ' ')) + '\n';
    }
    (line += ' ') += word;
  }
  return text + line + '\n';
}

}  // namespace

std::string help_text() {
  std::string text =
      fmt::format("pathflat: {}\n\nUsage: pathflat [OPTION...] [INPUT...]\n{}\n{}\n\nExamples:\n", kSummary,
                  kInputHelp, kLengthHelp);
  for (const Example& example : examples()) {
    text += fmt::format("  {:<53} # {}\n", example.command, example.purpose);
  }
  std::string_view section;
  for (const OptionSpec& spec : option_table()) {
    if (std::exchange(section, spec.section) != spec.section) text += fmt::format("\n{}:\n", section);
    text += with_description(
        fmt::format("  {}--{} {}", spec.letter != 0 ? fmt::format("-{}, ", spec.letter) : "    ", spec.name,
                    spec.value),
        spec.help);
  }
  return fmt::format("{}\n{}\n", text, kExitHelp);
}

}  // namespace pathflat::cli
