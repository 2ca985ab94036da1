#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/emit/formats.h"

// The one definition of the options, whose rows are in `rows`. The parser, the settings, --help, the man page
// and the completions are all made from it.
namespace pathflat::cli {

class Given;
struct Settings;

struct OptionSpec {
  enum class Count { once, repeatable };

  std::string_view name;
  char letter = 0;
  std::string_view value{};  ///< A placeholder, or the choices with '|' between them. Empty for a flag.
  std::string_view help{};
  Count count = Count::once;
  /// Puts the value in its place. Null for an option that is acted on before the settings are made.
  void (*bind)(const Given&, Settings&) = nullptr;
  /// The same for a config file's operation, if one may set it.
  void (*bind_operation)(const Given&, Operation&) = nullptr;
  std::string_view conflicts{};  ///< The options that it cannot be combined with, with spaces between them.
  /// On the command line it needs a format that carries this. In a config file it waits for one.
  std::optional<Feature> needs{};
  std::string_view section{};  ///< The table sets it.

  [[nodiscard]] bool has_choices() const { return value.find('|') != std::string_view::npos; }
  [[nodiscard]] bool takes_number() const { return value == "LEN" || value == "N" || value == "DEG"; }
  [[nodiscard]] bool takes_path() const { return value == "PATH" || value == "FILE"; }
};

struct CommonOption {
  std::string_view name;
  std::string_view help;
};

struct Example {
  std::string_view command;
  std::string_view purpose;
};

constexpr std::string_view kSummary =
    "flatten the curves in SVG, XAML and path data, within a tolerance that always holds";
constexpr std::string_view kInputHelp =
    "Each INPUT is a file, a folder, or - for standard input, which is also the default.";
constexpr std::string_view kLengthHelp =
    "A LEN is in output units, or ends in px, pt, mm, cm, in, or % of the page.";
constexpr std::string_view kNegationHelp =
    "With no- before its name, a flag is turned off and a value is set back to its default.";
constexpr std::string_view kExitHelp =
    "Exit status: 0 done; 1 an input failed, or --check or --strict found something; 2 wrong usage.";

std::span<const OptionSpec> option_table();
/// By its long name; null if there is none.
const OptionSpec* find_option(std::string_view name);
/// The name that sets an option back to its default: "no-" and its own, or its own without that.
std::string negation_of(const OptionSpec& spec);
/// Null if the name is no negation, or is an option's own.
const OptionSpec* option_negated_by(std::string_view name);
/// What an operation of a config file may set.
std::span<const OptionSpec> operation_table();
/// What an option with choices takes, in the order of its enum.
std::vector<std::string_view> choices_of(std::string_view name);
/// The options of the short help, each with a few words.
std::span<const CommonOption> common_options();
std::span<const Example> examples();

}  // namespace pathflat::cli
