#include "cli/options/config_file.h"

#define TOML_HEADER_ONLY 1
#define TOML_ENABLE_FORMATTERS 0
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include <algorithm>

#include "cli/files/descriptor.h"
#include "cli/files/given_paths.h"
#include "cli/options/option_table.h"
#include "cli/options/toml_text.h"
#include "pathflat/base/format.h"
#include "pathflat/base/spelling.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kLargestConfig = std::size_t{1} << 20;

/// These take a list with commas.
constexpr std::string_view kCommaLists[] = {"columns", "attributes", "origin"};

template <std::size_t N>
bool is_among(std::string_view name, const std::string_view (&names)[N]) {
  return std::ranges::count(names, name) > 0;
}

/// From 1.
std::string_view line_numbered(std::size_t number, std::string_view text) {
  for (; number > 1 && !text.empty(); --number) {
    text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
  }
  return text.substr(0, text.find('\n'));
}

class ConfigReader {
 public:
  explicit ConfigReader(std::string path) : path_(std::move(path)) {}

  [[nodiscard]] Arguments read() const {
    const toml::table root = parse();
    Arguments config;
    for (const auto& [key, node] : root) {
      if (key != "operation") {
        if (node.is_table() && !node.as_table()->is_inline()) {
          refuse(key.source(),
                 fmt::format("there is no section {}; options stand at the top, without a heading, "
                             "and each operation starts with [[operation]]",
                             quote(key.str())));
        }
        add(key, node, option_table(), config);
        continue;
      }
      if (!node.is_array_of_tables()) {
        refuse(key.source(), "each operation is a table that starts with [[operation]]");
      }
      for (const toml::node& table : *node.as_array()) {
        Arguments& operation = config.operations.emplace_back();
        for (const auto& [name, value] : *table.as_table()) add(name, value, operation_table(), operation);
      }
    }
    return config;
  }

 private:
  [[nodiscard]] std::string place(const toml::source_region& source) const {
    return fmt::format("{}:{}: ", path_, source.begin.line);
  }
  [[noreturn]] void refuse(const toml::source_region& source, std::string_view message) const {
    usage_error(place(source) + std::string(message));
  }

  [[nodiscard]] toml::table parse() const {
    std::string text;
    try {
      if (path_ == "-") usage_error("it must be a file");
      text = read_file(path_, kLargestConfig);
      if (text.size() > kLargestConfig) usage_error("it is too large for a config file");
      Diagnostics guesses;
      text = decode_text(std::move(text), guesses);
      if (!guesses.warnings().empty()) usage_error("its encoding is not known; save it as UTF-8");
    } catch (const Error& error) {
      usage_error(fmt::format("--config {}: {}", quote(path_), error.what()));
    }
    try {
      return toml::parse(text);
    } catch (const toml::parse_error& error) {
      const std::string_view cause = error.description();
      const auto advice = advice_for_line(line_numbered(error.source().begin.line, text));
      if (cause.find("redefine") != std::string_view::npos &&
          cause.find("operation") == std::string_view::npos) {
        refuse(error.source(), R"(this key is set twice; keep one, or give several values as ["a", "b"])");
      }
      refuse(error.source(),
             "this is not TOML; " +
                 advice.value_or(fmt::format(
                     "text needs quotes, also in a list, and each line is name = value ({})", cause)));
    }
  }

  [[nodiscard]] const OptionSpec& spec_of(const toml::key& key, std::span<const OptionSpec> known) const {
    const auto nearest = std::ranges::min_element(
        known, {}, [&](const OptionSpec& spec) { return edit_distance(key.str(), spec.name); });
    if (is_for_command_line_only(key.str())) {
      refuse(key.source(), fmt::format("--{} can be given only on the command line", key.str()));
    }
    if (nearest->name == key.str()) return *nearest;
    if (const OptionSpec* const negated = option_negated_by(key.str());
        negated != nullptr && key.str().starts_with("no-")) {
      refuse(key.source(),
             fmt::format("there is no key {}; write {} = false", quote(key.str()), negated->name));
    }
    if (known.data() == option_table().data()) {
      const bool means_operation =
          edit_distance(key.str(), "operation") < edit_distance(key.str(), nearest->name);
      refuse(key.source(), fmt::format("there is no option {}; the nearest is {}", quote(key.str()),
                                       quote(means_operation ? "operation" : nearest->name)));
    }
    const bool is_option = std::ranges::count(option_table(), key.str(), &OptionSpec::name) > 0;
    refuse(key.source(), fmt::format("an operation has no {}; {}", quote(key.str()),
                                     is_option ? "put it before the first [[operation]]"
                                               : "the nearest is " + quote(nearest->name)));
  }

  [[nodiscard]] std::string text_of(const toml::node& node, const OptionSpec& spec) const {
    if (const auto* const number = node.as_integer()) return std::to_string(number->get());
    if (const auto* const number = node.as_floating_point()) return fmt::format("{}", number->get());
    const auto* const string = node.as_string();
    if (string == nullptr || string->get().find('\0') != std::string::npos ||
        (string->get().empty() && spec.value != "TEXT")) {
      refuse(node.source(), fmt::format("{} needs one value: {}", spec.name, spec.value));
    }
    const std::string text = spec.takes_path() ? with_slashes(string->get()) : string->get();
    const std::size_t folder = path_.rfind('/');
    const bool is_relative = spec.takes_path() && text != "-" && !is_absolute_path(text);
    return is_relative && folder != std::string::npos ? path_.substr(0, folder + 1) + text : text;
  }

  void add(const toml::key& key, const toml::node& node, std::span<const OptionSpec> known,
           Arguments& out) const {
    const OptionSpec& spec = spec_of(key, known);
    std::vector<std::string> values;
    const toml::array* const list = node.as_array();
    const bool is_false = node.is_boolean() && !node.value_or(true);
    if (is_false && known.data() == option_table().data()) {
      out.unset.insert(spec.name);
      return;
    }
    if (spec.value.empty()) {
      if (!node.is_boolean()) {
        refuse(node.source(), fmt::format("{} is true or false, without quotes", spec.name));
      }
      if (is_false) values = {"false"};  // an operation's, against the job's
    } else if (list != nullptr &&
               (spec.count == OptionSpec::Count::repeatable || is_among(spec.name, kCommaLists))) {
      if (list->empty()) refuse(node.source(), fmt::format("{} needs a value: {}", spec.name, spec.value));
      for (const toml::node& element : *list) values.push_back(text_of(element, spec));
      if (spec.count == OptionSpec::Count::once) values = {fmt::format("{}", fmt::join(values, ","))};
    } else {
      values = {text_of(node, spec)};
    }
    out.options[spec.name] = std::move(values);
    out.places[spec.name] = place(key.source());
  }

  std::string path_;
};

}  // namespace

Arguments read_config(const std::string& path) { return ConfigReader(path).read(); }

bool is_for_command_line_only(std::string_view name) {
  constexpr std::string_view kNames[] = {"in-place", "prune",       "data", "files-from", "null",
                                         "config",   "show-config", "help", "version"};
  return is_among(name, kNames);
}

}  // namespace pathflat::cli
