#include "cli/options/shown_config.h"

#include <algorithm>

#include "cli/files/given_paths.h"
#include "cli/files/path_resolver.h"
#include "cli/options/config_file.h"
#include "cli/options/given.h"
#include "cli/options/in_force.h"
#include "cli/options/option_table.h"
#include "cli/options/settings.h"
#include "cli/options/toml_text.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

std::string shown_value(const OptionSpec& spec, const std::string& value) {
  if (spec.takes_number() && is_toml_decimal(value)) return value;
  if (find_invalid_utf8(value) != std::string_view::npos) {
    usage_error(fmt::format("--{} is not UTF-8, so no config file can hold it", spec.name));
  }
  if (!spec.takes_path() || value == "-" || is_absolute_path(value)) return toml_string(value);
  // A config file's paths start from its own folder, which is not known yet.
  const std::string here = real_path(".");
  return toml_string(here + (here.ends_with('/') ? "" : "/") + value);
}

std::string shown_options(const Arguments& arguments, std::span<const OptionSpec> table) {
  std::string text;
  for (const OptionSpec& spec : table) {
    // The preset's options are all there, and it would bring back those that were turned off.
    if (!arguments.has(spec.name) || spec.name == "for" || is_for_command_line_only(spec.name)) continue;
    const std::vector<std::string>& values = arguments.options.at(spec.name);
    std::string shown;
    if (spec.value.empty()) {
      shown = Given(spec, values).is_on() ? "true" : "false";
    } else {
      for (const std::string& value : values) {
        (shown += shown.empty() ? "" : ", ") += shown_value(spec, value);
      }
      if (values.size() > 1) shown = fmt::format("[{}]", shown);
    }
    text += fmt::format("{} = {}\n", spec.name, shown);
  }
  return text;
}

}  // namespace

std::string shown_config(const Arguments& given) {
  if (extension_of(given.value("output").value_or("")) == ".toml") {
    usage_error("-o names the output of the job; save the config file with --show-config >FILE");
  }
  interpret(given);
  Arguments arguments = options_in_force(given);
  if (arguments.has("in-place")) arguments.options["keep-document"] = {};
  std::string text = shown_options(arguments, option_table());
  for (const Arguments& operation : arguments.operations) {
    text += "\n[[operation]]\n" + shown_options(operation, operation_table());
  }
  return text;
}

}  // namespace pathflat::cli
