#include "cli/options/help.h"

#include <algorithm>
#include <utility>

#include "cli/options/option_table.h"
#include "cli/options/presets.h"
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

std::string job_lines() {
  std::string text;
  for (const Preset& job : presets()) text += fmt::format("  --for {:<9}{}\n", job.name, job.purpose);
  return text;
}

}  // namespace

std::string short_help_text() {
  std::string text = "Usage: pathflat FILE or FOLDER... [--for JOB] [OPTION...]\n\n" + job_lines() + '\n';
  for (const auto& [name, help] : common_options()) {
    const OptionSpec& spec = *find_option(name);
    const std::string usage = fmt::format("{} {}", spelling_of(spec), spec.value);
    text += help.empty() ? usage + '\n' : fmt::format("{:<24}{}\n", usage, help);
  }
  return text +
         "\nFor example: pathflat part.svg --for laser -o part.dxf\nSee 'pathflat --help' for all options.\n";
}

std::string help_text() {
  std::string text = fmt::format(
      "pathflat: {}\n\nUsage: pathflat [OPTION...] [INPUT...]\n{}\n{}\n{}\n\nJobs:\n{}\nExamples:\n",
      kSummary, kInputHelp, kLengthHelp, kNegationHelp, job_lines());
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
