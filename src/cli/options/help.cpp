#include "cli/options/help.h"

#include <algorithm>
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
  if (line.size() + 1 >= kHelpColumn) {
    text = line + '\n';
    line.clear();
  }
  line.resize(kHelpColumn - 1, ' ');
  for (const std::string_view word : split(description, " ")) {
    if (line.size() + 1 + word.size() > kWidth) {
      text += std::exchange(line, std::string(kHelpColumn - 1, ' ')) + '\n';
    }
    (line += ' ') += word;
  }
  return text + line + '\n';
}

std::string spelling_of(const OptionSpec& spec) {
  return fmt::format("  {}--{}", spec.letter != 0 ? fmt::format("-{}, ", spec.letter) : "    ", spec.name);
}

}  // namespace

std::string short_help_text() {
  std::string text =
      "pathflat: flatten the curves in SVG, XAML and path data, within a tolerance\n\n"
      "Usage: pathflat [OPTION...] [FILE or FOLDER...]\n"
      "  e.g. pathflat logo.svg -o logo.json\n"
      "       pathflat part.svg --to arcs -t 0.05mm -o part.dxf\n\n";
  for (const auto& [name, help] : common_options()) {
    const OptionSpec& spec = *std::ranges::find(option_table(), name, &OptionSpec::name);
    const std::string usage = fmt::format("{} {}", spelling_of(spec), spec.value);
    text += help.empty() ? usage + '\n' : fmt::format("{:<24}{}\n", usage, help);
  }
  return text + "\nSee 'pathflat --help' for all options.\n";
}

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
    text += with_description(fmt::format("{} {}", spelling_of(spec), spec.value), spec.help);
  }
  return fmt::format("{}\n{}\n", text, kExitHelp);
}

}  // namespace pathflat::cli
