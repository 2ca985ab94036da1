#include "cli/options/settings.h"

#include <algorithm>

#include "cli/options/given.h"
#include "cli/options/in_force.h"
#include "cli/options/option_table.h"
#include "cli/platform/extras.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

void check_conflicts(const Arguments& arguments) {
  for (const OptionSpec& spec : option_table()) {
    if (!arguments.has(spec.name)) continue;
    for (const std::string_view other : split(spec.conflicts, " ")) {
      if (arguments.has(other)) {
        usage_error(fmt::format("--{} cannot be combined with --{}", other, spec.name));
      }
    }
  }
}

void check_format_carries(std::string_view name, Feature needed, OutputFormat chosen) {
  if (format_of(chosen).carries(needed)) return;
  std::vector<const Format*> able;
  for (const Format& format : formats()) {
    if (format.carries(needed)) able.push_back(&format);
  }
  std::string titles;
  for (const Format* format : able) {
    if (format != able.front()) titles += format == able.back() ? " or " : ", ";
    titles += format->title;
  }
  usage_error(fmt::format("--{} needs {} output{}", name, titles,
                          able.size() == 1 ? fmt::format(" (-f {})", able.front()->name) : ""));
}

Operation interpret_operation(Arguments arguments) {
  try {
    Operation operation;
    for (const OptionSpec& spec : operation_table()) {
      if (arguments.has(spec.name)) spec.bind_operation({spec, arguments.options.at(spec.name)}, operation);
    }
    check_options({}, {.operations = {operation}}, {});
    return operation;
  } catch (const Error& error) {
    if (arguments.has("begin")) arguments.places["gcode-begin"] = arguments.places.at("begin");
    throw with_place(error, arguments);
  }
}

void interpret_inputs(const Arguments& arguments, Settings& settings) {
  settings.inputs = arguments.inputs;
  if (arguments.has("null") && !settings.list_file) usage_error("-0 needs --files-from");
  if (settings.data && !settings.inputs.empty()) {
    usage_error("-d is the input, so no other can be given");
  }
  if (!settings.data && settings.inputs.empty() && !settings.list_file) settings.inputs = {"-"};
  if (std::ranges::count(settings.inputs, "-") + (settings.list_file == "-" ? 1 : 0) > 1) {
    usage_error("standard input can be read only once");
  }
  settings.is_batch = is_batch(arguments);
  for (const OptionSpec& spec : option_table()) {
    if (!spec.takes_path() || spec.name == "output" || spec.name == "preview") continue;
    for (const std::string& path : arguments.values(spec.name)) {
      if (path != "-") settings.named_reads.push_back(path);
    }
  }
  settings.read.fonts = open_fonts(settings.fonts);
}

void check_destination(const Settings& settings) {
  const Format& format = format_of(settings.write.format);
  if (settings.destination == Destination::in_place && std::ranges::count(settings.inputs, "-") > 0) {
    usage_error("--in-place needs files or folders to overwrite");
  }
  if (settings.shares_output() && !settings.bundle && !format.shares_stream) {
    usage_error(fmt::format("several inputs cannot share one {}; give -o FOLDER/, {}or -f json or -f csv",
                            format.title, format.carries(Feature::bundles) ? "--bundle, " : ""));
  }
  if (settings.bundle && settings.destination == Destination::folder) {
    usage_error("--bundle writes one file, and -o names a folder");
  }
  if (settings.prune && settings.destination != Destination::folder) {
    usage_error("--prune needs -o FOLDER/, to know where to look");
  }
  if (settings.check && settings.destination == Destination::standard_output) {
    usage_error("--check needs -o or --in-place, to know what to compare");
  }
}

void interpret_output(const Arguments& arguments, Settings& settings) {
  settings.destination = destination_of(arguments);
  const OutputFormat format = settings.write.format;
  // Unlike an option for one format's spelling, it cannot wait in a config file: it decides what files there
  // are.
  if (settings.bundle) check_format_carries("bundle", Feature::bundles, format);
  // Without inputs, it is open whether -o names a folder.
  if (!arguments.has("show-config")) check_destination(settings);
  if (!arguments.has("format") && settings.destination == Destination::file && !settings.keep_document &&
      !extension_of(settings.output).empty()) {
    settings.note = fmt::format("{} is no known extension, so this is SVG; choose with -f",
                                quote(extension_of(settings.output)));
  }
  if (settings.keep_document && format != OutputFormat::svg) {
    usage_error("--keep-document and --in-place write SVG only");
  }
  if (settings.keep_document && settings.convert.to == CurveKind::arcs) {
    usage_error(
        "--keep-document and --in-place cannot be combined with --to arcs, since transforms stay in place");
  }
  if (!settings.write.dialect) settings.write.dialect = dialect_for_extension(extension_of(settings.output));
  settings.read.sprites = SpriteMode::all;
  if (settings.preview && settings.is_batch) {
    usage_error("--preview shows one drawing, so it takes one input file");
  }
}

Settings interpret_all(const Arguments& arguments) {
  check_conflicts(arguments);
  Settings settings;
  settings.jobs = static_cast<unsigned>(usable_cores());
  for (const OptionSpec& spec : option_table()) {
    if (spec.bind != nullptr && arguments.has(spec.name)) {
      spec.bind({spec, arguments.options.at(spec.name)}, settings);
    }
  }
  interpret_inputs(arguments, settings);
  interpret_output(arguments, settings);
  for (const OptionSpec& spec : option_table()) {
    if (spec.needs && arguments.is_on_command_line(spec.name)) {
      check_format_carries(spec.name, *spec.needs, settings.write.format);
    }
  }
  for (const Arguments& operation : arguments.operations) {
    settings.convert.operations.push_back(interpret_operation(operation));
  }
  const auto hatches = [](const Arguments& part) { return part.has("hatch"); };
  for (const std::string_view name : {"hatch-angle", "hatch-link"}) {
    if (arguments.is_on_command_line(name) && !hatches(arguments) &&
        std::ranges::none_of(arguments.operations, hatches)) {
      usage_error(fmt::format("--{} needs --hatch", name));
    }
  }

  ConvertOptions& convert = settings.convert;
  convert = with_format_defaults(convert, settings.write.format);
  if (settings.keep_document && !convert.operations.empty()) {
    usage_error("--keep-document and --in-place cannot be combined with operations");
  }
  const bool needs_cut = convert.compares_shapes() || convert.makes_tracks();
  if (!arguments.has("clip")) {
    convert.clip = needs_cut ? ClipMode::cut : format_of(settings.write.format).clip;
  }
  check_options(settings.read, convert, settings.write);
  if (settings.shares_output() && !settings.bundle) {
    settings.shared_header = shared_stream_header(convert, settings.write);
  }
  return settings;
}

}  // namespace

Settings interpret(const Arguments& given) {
  const Arguments arguments = options_in_force(given);
  try {
    return interpret_all(arguments);
  } catch (const Error& error) {
    throw with_place(error, arguments);
  }
}

}  // namespace pathflat::cli
