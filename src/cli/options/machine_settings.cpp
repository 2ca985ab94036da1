#include "cli/options/machine_settings.h"

#include <algorithm>

#include "cli/options/config_file.h"
#include "cli/options/option_table.h"
#include "cli/options/values.h"
#include "pathflat/base/format.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

constexpr double kMostPasses = 1000;
constexpr double kMostPens = 255;

std::optional<unsigned> count(const Arguments& arguments, std::string_view name, double most) {
  const std::optional<double> number = whole_number(arguments, name, 1, most);
  return number ? std::optional(static_cast<unsigned>(*number)) : std::nullopt;
}

/// The job as a whole has the same settings as one of its operations.
Operation interpret_operation(const Arguments& arguments) {
  return {.select = arguments.values("select"),
          .name = arguments.value("name").value_or(""),
          .feed = positive_number(arguments, "feed"),
          .passes = count(arguments, "passes", kMostPasses),
          .tool_on = arguments.value("tool-on"),
          .tool_off = arguments.value("tool-off"),
          .begin = arguments.value("begin").value_or(""),
          .pen = count(arguments, "pen", kMostPens),
          .hatch = length(arguments, "hatch"),
          .hatch_angles = numbers(arguments, "hatch-angle"),
          .offset = length(arguments, "offset", Sign::any)};
}

Operation checked_operation(Arguments arguments) {
  try {
    Operation operation = interpret_operation(arguments);
    check_options({}, {.operations = {operation}}, {});
    return operation;
  } catch (const Error& error) {
    if (arguments.has("begin")) arguments.places["gcode-begin"] = arguments.places.at("begin");
    throw with_place(error, arguments);
  }
}

/// A config file's settings wait for the format that has them.
void refuse_unused(const Arguments& arguments, OutputFormat format) {
  for (const OptionSpec& spec : option_table()) {
    if (spec.section == "G-code" && arguments.is_on_command_line(spec.name) &&
        format != OutputFormat::gcode) {
      usage_error(fmt::format("--{} needs G-code output (-f gcode)", spec.name));
    }
  }
  if (arguments.is_on_command_line("passes") && format != OutputFormat::gcode &&
      format != OutputFormat::hpgl) {
    usage_error("--passes needs G-code or HPGL output");
  }
  const auto hatches = [](const Arguments& part) { return part.has("hatch"); };
  if (arguments.is_on_command_line("hatch-angle") && !hatches(arguments) &&
      std::ranges::none_of(arguments.operations, hatches)) {
    usage_error("--hatch-angle needs --hatch");
  }
}

}  // namespace

void interpret_machine(const Arguments& arguments, ConvertOptions& convert, WriteOptions& write) {
  refuse_unused(arguments, write.format);
  const Operation job = interpret_operation(arguments);
  if (arguments.has("tracks")) convert.tracks = TrackMode::on;
  convert.order = choice<TrackOrder>(arguments, "order");
  convert.hatch = job.hatch;
  convert.hatch_angles = job.hatch_angles;
  convert.offset = job.offset;
  for (const Arguments& operation : arguments.operations) {
    convert.operations.push_back(checked_operation(operation));
  }

  const GcodeOptions usual;
  write.gcode = {job.feed, job.tool_on.value_or(usual.tool_on), job.tool_off.value_or(usual.tool_off),
                 arguments.value("gcode-begin").value_or(usual.begin),
                 arguments.value("gcode-end").value_or(usual.end)};
  write.passes = job.passes.value_or(1);
}

}  // namespace pathflat::cli
