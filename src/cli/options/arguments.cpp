#include "cli/options/arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "cli/options/option_table.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

/// Declaring an option to CLI11 takes longer than converting a small icon, so only those that a word could
/// mean are.
bool may_mention(std::string_view word, const OptionSpec& spec) {
  if (word.starts_with("--")) return word.substr(2, word.find('=') - 2) == spec.name;
  return word.starts_with('-') && spec.letter != 0 && word.find(spec.letter) != std::string_view::npos;
}

/// CLI11 takes a word in brackets for a list, by rules that change with its version. So it is shown a NUL,
/// which no argument holds, for each opening bracket.
std::vector<std::string> with_replaced(std::vector<std::string> words, char from, char to) {
  for (std::string& word : words) std::ranges::replace(word, from, to);
  return words;
}
std::vector<std::string> hide_brackets(std::vector<std::string> words) {
  return with_replaced(std::move(words), '[', '\0');
}
std::vector<std::string> show_brackets(std::vector<std::string> words) {
  return with_replaced(std::move(words), '\0', '[');
}

CLI::Option* declare(CLI::App& app, const OptionSpec& spec) {
  const std::string names =
      (spec.letter != 0 ? fmt::format("-{},--", spec.letter) : "--") + std::string(spec.name);
  if (spec.value.empty()) return app.add_flag(names)->disable_flag_override();
  return app.add_option(names)->expected(1)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

/// An option as CLI11 knows it: by its name, or by one that sets it back.
struct Declared {
  const OptionSpec* spec;
  const CLI::Option* option;
  bool is_negation = false;
  std::size_t taken = 0;  ///< Of its values.
};

std::vector<Declared> declare_mentioned(std::span<const std::string> words, CLI::App& app) {
  std::vector<Declared> declared;
  for (const OptionSpec& spec : option_table()) {
    if (std::ranges::any_of(words, [&](std::string_view word) { return may_mention(word, spec); })) {
      declared.push_back({&spec, declare(app, spec)});
    }
  }
  for (const std::string& word : words) {
    const std::string name = word.starts_with("--") ? word.substr(0, word.find('=')) : "--";
    const OptionSpec* const spec = option_negated_by(std::string_view(name).substr(2));
    if (spec == nullptr || app.get_option_no_throw(name) != nullptr) continue;
    declared.push_back({spec, app.add_flag(name)->disable_flag_override(), true});
  }
  return declared;
}

void check_values(const OptionSpec& spec, const std::vector<std::string>& values) {
  if (spec.value.empty()) return;
  if (values.size() > 1 && spec.count == OptionSpec::Count::once) {
    usage_error(fmt::format("--{} is given more than once", spec.name));
  }
  for (const std::string& value : values) {
    // CLI11 takes whatever follows as the value, even the next option.
    if (value.empty() || value.starts_with("--")) {
      usage_error(fmt::format("--{} needs a value: {}", spec.name, spec.value));
    }
  }
}

}  // namespace

Arguments parse_arguments(std::span<const std::string> words) {
  for (const std::string_view word : words) {
    if (word == "--") break;
    if (word.starts_with("--") && word.find('=') == word.size() - 1) {
      usage_error(fmt::format("{} needs a value", quote(word)));
    }
  }
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  app.allow_windows_style_options(false);  // a path may begin with a slash there too
  const CLI::Option* inputs =
      app.add_option("INPUT")->expected(0, CLI::detail::expected_max_vector_size)->allow_extra_args();
  std::vector<Declared> declared = declare_mentioned(words, app);
  try {
    app.parse(hide_brackets({words.rbegin(), words.rend()}));
  } catch (const CLI::ParseError& error) {
    usage_error(error.what());
  }
  for (const std::string& extra : show_brackets(app.remaining())) {
    if (extra != "--") usage_error(fmt::format("there is no option {}", quote(extra)));
  }
  Arguments arguments{show_brackets(inputs->results()), {}};
  // In order, since the later of an option and its negation wins.
  for (const CLI::Option* option : app.parse_order()) {
    const auto found = std::ranges::find(declared, option, &Declared::option);
    if (found == declared.end()) continue;
    const std::string_view name = found->spec->name;
    if (found->is_negation) {
      arguments.options.erase(name);
      arguments.unset.insert(name);
    } else if (found->taken < option->results().size()) {
      arguments.options[name].push_back(option->results()[found->taken++]);
    }
  }
  for (auto& [name, values] : arguments.options) {
    check_values(*find_option(name), values);
    values = show_brackets(std::move(values));
  }
  return arguments;
}

}  // namespace pathflat::cli
