#include "cli/options/in_force.h"

#include <algorithm>

#include "cli/options/config_file.h"
#include "cli/options/destination.h"
#include "cli/options/given.h"
#include "cli/options/presets.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

/// Among the option's choices.
std::size_t position_of(std::string_view name, const Arguments& arguments) {
  return Given(*find_option(name), arguments.options.at(name)).position();
}

void add_config(Arguments& arguments) {
  const std::optional<std::string> path = arguments.value("config");
  if (!path) return;
  Arguments config = read_config(*path);
  if (arguments.has("in-place")) config.options.erase("output");
  for (auto& [name, values] : config.options) {
    if (arguments.settles(name)) continue;
    arguments.options[name] = std::move(values);
    arguments.places[name] = config.places.at(name);
  }
  arguments.unset.merge(config.unset);
  arguments.operations = std::move(config.operations);
}

/// Presets turn these on, and their default has no name among their values. This is what people write for it.
void take_back_by_value(Arguments& arguments) {
  constexpr PresetOption kOff[] = {{"join", "0"}, {"min-size", "0"}, {"mesh", "none"}};
  for (const auto& [name, off] : kOff) {
    if (arguments.value(name) != off) continue;
    arguments.options.erase(name);
    arguments.unset.insert(name);
  }
}

/// An extension loses only to a format that was named in the same place, or on the command line.
void add_implied_format(Arguments& arguments) {
  const bool is_named = arguments.is_on_command_line("output") ? arguments.is_on_command_line("format")
                                                               : arguments.has("format");
  if (const auto implied = is_named ? std::nullopt : implied_format(arguments)) {
    arguments.options["format"] = {std::string(format_of(*implied).name)};
  }
}

/// Whether the user has asked for something that this option of a preset would make a usage error.
bool gives_way(std::string_view name, const Arguments& user) {
  const auto has_any = [&](std::string_view names) {
    return std::ranges::any_of(split(names, " "), [&](std::string_view other) { return user.has(other); });
  };
  if (name == "tolerance") return has_any("precision");
  if (name == "to") return has_any("max-segment mesh");
  if (name == "order") return has_any("mesh");
  return name == "mesh" && (has_any("tracks order hatch overcut blade") || !user.operations.empty() ||
                            to_lower(user.value("to").value_or("lines")) != "lines");
}

void add_preset(Arguments& arguments) {
  if (!arguments.has("for")) return;
  const Arguments user = arguments;
  for (const auto& [name, value] : presets()[position_of("for", user)].options) {
    if (user.settles(name) || gives_way(name, user)) continue;
    arguments.options[name] = {std::string(value)};
    arguments.from_preset.insert(name);
  }
}

void suit_to(const Format& format, Arguments& arguments) {
  const auto waits = [&](std::string_view name) {
    return arguments.has(name) && !arguments.is_on_command_line(name);
  };
  const auto holds = [&](CurveKind kind) {
    return format.curves.empty() || std::ranges::count(format.curves, kind) > 0;
  };
  if (waits("to") && !holds(static_cast<CurveKind>(position_of("to", arguments)))) {
    arguments.options["to"] = {holds(CurveKind::curves) ? "curves"
                               : holds(CurveKind::arcs) ? "arcs"
                                                        : "lines"};
  }
  if (waits("mesh") && !format.carries(Feature::meshes)) arguments.options.erase("mesh");
  for (const std::string_view name : arguments.from_preset) {
    const OptionSpec* const spec = find_option(name);
    if (spec != nullptr && spec->needs && !format.carries(*spec->needs)) arguments.options.erase(name);
  }
  if (arguments.from_preset.contains("unit") && !format.units.empty() &&
      std::ranges::count(format.units, static_cast<Unit>(position_of("unit", arguments))) == 0) {
    arguments.options.erase("unit");
  }
}

}  // namespace

Arguments options_in_force(const Arguments& given) {
  Arguments arguments = given;
  add_config(arguments);
  take_back_by_value(arguments);
  try {
    if (arguments.has("format")) {
      position_of("format", arguments);  // a wrong one is an error, even if it loses
    }
    add_implied_format(arguments);
    add_preset(arguments);
    if (arguments.has("format")) suit_to(formats()[position_of("format", arguments)], arguments);
  } catch (const Error& error) {
    throw with_place(error, arguments);
  }
  return arguments;
}

Error with_place(const Error& error, const Arguments& arguments) {
  for (std::string_view word : split(error.what(), " ,;:()")) {
    const bool starts_message = word.data() == error.what();
    if (word.starts_with("--")) {
      word.remove_prefix(2);
    } else if (!starts_message) {
      continue;
    }
    if (const auto found = arguments.places.find(word); found != arguments.places.end()) {
      return {Error::Cause::options, found->second + error.what()};
    }
    if (arguments.from_preset.contains(word)) {
      return {Error::Cause::options, fmt::format("{0} (--for {1} sets --{2}, and --no-{2} takes it back)",
                                                 error.what(), arguments.value("for").value_or(""), word)};
    }
  }
  return error;
}

}  // namespace pathflat::cli
