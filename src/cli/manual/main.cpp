// Writes the man page, the shell completions and the npm package's options into the folder named by its
// argument. The build runs it.

#include <cstdio>
#include <fstream>
#include <utility>

#include "cli/npm/function_options.h"
#include "cli/options/option_table.h"
#include "cli/options/presets.h"
#include "pathflat/base/format.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

std::string replaced(std::string_view text, char from, std::string_view to) {
  std::string out;
  for (const char c : text) out += c == from ? to : std::string_view(&c, 1);
  return out;
}

std::string roff(std::string_view text) { return replaced(replaced(text, '-', "\\-"), '\'', R"(\(aq)"); }

std::string words_of(const Preset& job) {
  std::string words;
  for (const auto& [name, value] : job.options) {
    words += fmt::format("{}--{}{}{}", words.empty() ? "" : " ", name, value.empty() ? "" : " ", value);
  }
  return words;
}

/// Only what a config file or a preset can set is worth taking back.
bool offers_negation(const OptionSpec& spec) { return spec.bind != nullptr || spec.name == "for"; }

std::string man_page() {
  std::string page = fmt::format(
      ".TH PATHFLAT 1 \"\" \"pathflat {}\"\n.nh\n.ad l\n.SH NAME\npathflat \\- {}\n.SH SYNOPSIS\n.B "
      "pathflat\n"
      "[\\fIOPTION\\fR...] [\\fIINPUT\\fR...]\n.SH DESCRIPTION\n{}\n.PP\n{}\n.PP\n{}\n.SH JOBS\n",
      version(), roff(kSummary), roff(kInputHelp), roff(kLengthHelp), roff(kNegationHelp));
  for (const Preset& job : presets()) {
    page += fmt::format(".TP\n\\fB\\-\\-for {}\\fR\n{}.\n.br\n{}\n", job.name, roff(job.purpose),
                        roff(words_of(job)));
  }
  page += ".SH OPTIONS\n";
  std::string_view section;
  for (const OptionSpec& spec : option_table()) {
    if (std::exchange(section, spec.section) != spec.section) page += fmt::format(".SS {}\n", section);
    const std::string letter = spec.letter != 0 ? fmt::format(R"(\fB\-{}\fR, )", spec.letter) : "";
    page += fmt::format(".TP\n{}\\fB\\-\\-{}\\fR \\fI{}\\fR\n{}.\n", letter, roff(spec.name), spec.value,
                        roff(spec.help));
  }
  page += ".SH EXAMPLES\n";
  for (const Example& example : examples()) {
    page += fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(example.command), roff(example.purpose));
  }
  return page + fmt::format(".SH EXIT STATUS\n{}\n", roff(kExitHelp));
}

std::string bash_completion() {
  std::string cases;
  std::string names;
  for (const OptionSpec& spec : option_table()) {
    const std::string letter = spec.letter != 0 ? std::string{'-', spec.letter} : "";
    names += fmt::format("{} --{} ", letter, spec.name);
    if (offers_negation(spec)) names += fmt::format("--{} ", negation_of(spec));
    if (spec.value.empty() || spec.takes_path()) continue;
    cases += fmt::format("    {}{}--{}) compopt +o default 2>/dev/null; words='{}' ;;\n", letter,
                         letter.empty() ? "" : "|", spec.name,
                         spec.has_choices() ? replaced(spec.value, '|', " ") : "");
  }
  return fmt::format(R"(_pathflat() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words=
  case ${{COMP_WORDS[COMP_CWORD - 1]}} in
{}    *) [[ $current == -* ]] && words='{}' ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _pathflat pathflat
)",
                     cases, names);
}

std::string zsh_completion() {
  std::string script = "#compdef pathflat\n\n_arguments -s -S \\\n";
  for (const OptionSpec& spec : option_table()) {
    const std::string action = spec.has_choices()  ? '(' + replaced(spec.value, '|', " ") + ')'
                               : spec.takes_path() ? "_files"
                                                   : " ";
    const std::string rest = fmt::format("[{}]{}", replaced(replaced(spec.help, ':', "\\:"), '\'', "'\\''"),
                                         spec.value.empty() ? "" : fmt::format(":{}:{}", spec.name, action));
    if (spec.letter != 0) {
      script += fmt::format("  '-{}{}{}' \\\n", spec.letter, spec.value.empty() ? "" : "+", rest);
    }
    script += fmt::format("  '{}--{}{}{}' \\\n", spec.count == OptionSpec::Count::repeatable ? "*" : "",
                          spec.name, spec.value.empty() ? "" : "=", rest);
    if (offers_negation(spec)) {
      script += fmt::format("  '--{}[Take back --{}]' \\\n", negation_of(spec), spec.name);
    }
  }
  return script + "  '*:input:_files'\n";
}

std::string typescript_options() {
  std::string text =
      "/** The options of the command line, by their long names. `false` sets one back to its default. "
      "*/\nexport interface CommandOptions {\n";
  for (const OptionSpec& spec : option_table()) {
    if (!suits_function(spec)) continue;
    std::string type =
        spec.has_choices() ? '"' + replaced(spec.value, '|', R"(" | ")") + '"' : "string | number";
    if (spec.value.empty()) type = "boolean";
    if (spec.count == OptionSpec::Count::repeatable) type = fmt::format("{0} | readonly ({0})[]", type);
    if (!spec.value.empty()) type += " | false";
    text += fmt::format("  /** {}. */\n  \"{}\"?: {};\n", spec.help, spec.name, type);
  }
  return text + "}\n";
}

bool save(const std::string& path, const std::string& text) {
  return (std::ofstream(path) << text << std::flush).good();
}

}  // namespace
}  // namespace pathflat::cli

int main(int argc, char** argv) {
  using namespace pathflat::cli;
  const std::string folder = argc == 2 ? argv[1] : ".";
  const bool saved =
      save(folder + "/pathflat.1", man_page()) && save(folder + "/pathflat.bash", bash_completion()) &&
      save(folder + "/_pathflat", zsh_completion()) && save(folder + "/options.d.ts", typescript_options());
  if (!saved) std::perror(folder.c_str());
  return saved ? 0 : 1;
}
