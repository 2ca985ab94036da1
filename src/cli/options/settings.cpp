#include "cli/options/settings.h"

#include <algorithm>
#include <array>

#include "cli/files/path_resolver.h"
#include "cli/options/config_file.h"
#include "cli/options/machine_settings.h"
#include "cli/options/option_table.h"
#include "cli/options/values.h"
#include "cli/platform/extras.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"
#include "pathflat/resources.h"
#include "pathflat/text/fonts.h"

namespace pathflat::cli {
namespace {

constexpr double kMostJobs = 1024;
constexpr double kMostDecimals = 20;

bool is_folder(const std::string& path) { return path != "-" && is_folder_path(path); }

void forbid_with(const Arguments& arguments, std::string_view option,
                 std::initializer_list<std::string_view> others) {
  for (const std::string_view other : others) {
    if (arguments.has(option) && arguments.has(other)) {
      usage_error(fmt::format("--{} cannot be combined with --{}", option, other));
    }
  }
}

void interpret_inputs(const Arguments& arguments, Settings& settings) {
  settings.inputs = arguments.inputs;
  settings.data = arguments.value("data");
  settings.list_file = arguments.value("files-from");
  if (arguments.has("null") && !settings.list_file) usage_error("-0 needs --files-from");
  if (arguments.has("null")) settings.list_separator = '\0';
  if (settings.data && (!settings.inputs.empty() || settings.list_file)) {
    usage_error("-d is the input, so no other can be given");
  }
  if (!settings.data && settings.inputs.empty() && !settings.list_file) settings.inputs = {"-"};
  if (std::ranges::count(settings.inputs, "-") + (settings.list_file == "-" ? 1 : 0) > 1) {
    usage_error("standard input can be read only once");
  }
  settings.is_batch =
      settings.list_file || settings.inputs.size() > 1 || std::ranges::any_of(settings.inputs, is_folder);
  const auto jobs = whole_number(arguments, "jobs", 1, kMostJobs);
  settings.jobs = static_cast<unsigned>(jobs.value_or(usable_cores()));

  if (const auto position = choice_position(arguments, "from")) {
    settings.read.format = std::array{InputFormat::svg, InputFormat::xaml, InputFormat::path}.at(*position);
  }
  settings.read.markers = choice<MarkerMode>(arguments, "markers").value_or(MarkerMode::keep);
  settings.read.select = arguments.values("select");
  settings.read.exclude = arguments.values("exclude");
  settings.read.fonts = open_fonts(
      {arguments.values("font"), arguments.has("no-system-fonts") ? SystemFonts::ignore : SystemFonts::use});
  if (arguments.has("resources")) settings.read.resources = open_resources(arguments.values("resources"));
  settings.read.font_family = arguments.value("font-family");
  const std::string attributes = arguments.value("attributes").value_or("");
  for (const std::string_view name : split(attributes, ",")) settings.read.attributes.emplace_back(name);
  if (arguments.has("attributes") && settings.read.attributes.empty()) {
    usage_error("--attributes needs at least one name");
  }
  settings.write.attributes = settings.read.attributes;
  settings.read.page = arguments.value("page");
  settings.read.fill = arguments.value("fill");
  settings.read.patterns = choice<PatternMode>(arguments, "patterns").value_or(PatternMode::tiles);
  settings.read.text = choice<TextMode>(arguments, "text").value_or(TextMode::outline);
  if (equals_ignoring_case(arguments.value("dpi").value_or(""), "auto")) {
    settings.read.dpi_mode = DpiMode::automatic;
  } else {
    settings.read.dpi = positive_number(arguments, "dpi").value_or(settings.read.dpi);
  }
}

void interpret_output(const Arguments& arguments, Settings& settings) {
  settings.output = arguments.value("output").value_or("-");
  const auto implied = format_for_extension(extension_of(settings.output));
  if (arguments.has("in-place")) {
    settings.destination = Destination::in_place;
    if (std::ranges::count(settings.inputs, "-") > 0) {
      usage_error("--in-place needs files or folders to overwrite");
    }
  } else if (settings.output != "-") {
    const bool folder = settings.output.ends_with('/') || is_folder(settings.output) ||
                        (settings.is_batch && !implied && !is_stream(settings.output) &&
                         !descriptor_named_by(settings.output));
    settings.destination = folder ? Destination::folder : Destination::file;
  }
  auto given = choice<OutputFormat>(arguments, "format");
  // The command line wins over a config file, also by an extension.
  if (implied && settings.destination == Destination::file && arguments.is_on_command_line("output") &&
      !arguments.is_on_command_line("format")) {
    given = implied;
  }
  const OutputFormat format = settings.write.format =
      given.value_or(implied && settings.destination == Destination::file ? *implied : OutputFormat::svg);
  if (!given && !implied && settings.destination == Destination::file && !settings.keep_document &&
      !extension_of(settings.output).empty()) {
    settings.note = fmt::format("{} is no known extension, so this is SVG; choose with -f",
                                quote(extension_of(settings.output)));
  }
  if (!format_of(format).shares_stream && settings.is_batch && settings.destination <= Destination::file) {
    usage_error(fmt::format("several inputs cannot share one {}; give -o FOLDER/, or -f json or -f csv",
                            format_of(format).title));
  }
  if (settings.keep_document && format != OutputFormat::svg) {
    usage_error("--keep-document and --in-place write SVG only");
  }
  if (settings.keep_document && settings.convert.to == CurveKind::arcs) {
    usage_error(
        "--keep-document and --in-place cannot be combined with --to arcs, since transforms stay in place");
  }
  if (settings.check && settings.destination == Destination::standard_output) {
    usage_error("--check needs -o or --in-place, to know what to compare");
  }
  if (settings.destination == Destination::folder) settings.read.sprites = SpriteMode::all;
  settings.skip_empty = arguments.has("skip-empty");
  settings.preview = arguments.value("preview");
  if (settings.preview && settings.is_batch) {
    usage_error("--preview shows one drawing, so it takes one input file");
  }
}

/// The options that only some formats have. Those of a config file wait for their format.
void interpret_format_options(const Arguments& arguments, Settings& settings) {
  const OutputFormat format = settings.write.format;
  interpret_machine(arguments, settings.convert, settings.write);
  if (const auto entities = choice<DxfEntities>(arguments, "dxf-entities")) {
    if (format != OutputFormat::dxf && arguments.is_on_command_line("dxf-entities")) {
      usage_error("--dxf-entities needs DXF output (-f dxf)");
    }
    settings.write.dxf_entities = *entities;
  }
  if (arguments.is_on_command_line("attributes") && format != OutputFormat::json &&
      format != OutputFormat::geojson && format != OutputFormat::csv) {
    usage_error("--attributes needs JSON, GeoJSON or CSV output");
  }
  if (const auto columns = arguments.value("columns")) {
    if (format != OutputFormat::csv && arguments.is_on_command_line("columns")) {
      usage_error("--columns needs CSV output (-f csv)");
    }
    for (const std::string_view name : split(*columns, ",")) settings.write.columns.emplace_back(name);
    if (settings.write.columns.empty()) usage_error("--columns needs at least one name");
  }
}

ConvertOptions interpret_geometry(const Arguments& arguments) {
  ConvertOptions options;
  options.tolerance = length(arguments, "tolerance");
  if (const auto decimals = whole_number(arguments, "precision", 0, kMostDecimals)) {
    options.precision = static_cast<int>(*decimals);
  }
  options.to = choice<CurveKind>(arguments, "to").value_or(options.to);
  if (arguments.has("compact")) options.vertices = VertexPlacement::compact;
  options.max_segment = length(arguments, "max-segment");
  options.unit = choice<Unit>(arguments, "unit");
  options.width = length(arguments, "width");
  options.height = length(arguments, "height");
  if (arguments.has("flip-y")) options.y_axis = YAxis::up;
  if (arguments.has("drop-unpainted")) options.unpainted = UnpaintedMode::drop;
  options.strokes = choice<StrokeMode>(arguments, "strokes").value_or(options.strokes);
  if (const auto most = whole_number(arguments, "max-points", 1, 1e15)) {
    options.max_points = static_cast<std::size_t>(*most);
  }
  if (arguments.has("polygons")) options.fills = FillMode::polygons;
  if (const auto position = choice_position(arguments, "mesh")) {
    options.mesh = std::array{MeshKind::triangles, MeshKind::convex}.at(*position);
    options.fills = FillMode::polygons;
  }
  options.overlaps = choice<OverlapMode>(arguments, "overlaps").value_or(options.overlaps);
  options.join = length(arguments, "join");
  if (arguments.has("drop-duplicates")) options.duplicates = DuplicateMode::drop;
  if (arguments.has("crop")) options.off_page = OffPageMode::crop;
  options.origin = origin(arguments);
  options.fit_page = length(arguments, "fit-page", Sign::not_negative);
  if (const auto position = choice_position(arguments, "mirror")) {
    options.mirror = static_cast<Mirror>(*position + 1);
  }
  if (const auto position = choice_position(arguments, "rotate")) {
    options.rotation = static_cast<Rotation>(*position + 1);
  }
  if (arguments.has("skip-empty")) options.empty = EmptyMode::quiet;
  return options;
}

Settings interpret_all(const Arguments& arguments) {
  forbid_with(arguments, "in-place", {"output", "data"});
  for (const std::string_view keeping : {"keep-document", "in-place"}) {
    forbid_with(arguments, keeping,
                {"select",      "drop-unpainted", "markers",  "clip",   "strokes",         "unit",   "width",
                 "height",      "flip-y",         "exclude",  "page",   "patterns",        "fill",   "text",
                 "skip-empty",  "polygons",       "overlaps", "join",   "drop-duplicates", "crop",   "origin",
                 "font-family", "offset",         "fit-page", "mirror", "rotate",          "tracks", "order",
                 "hatch"});
  }
  Settings settings;
  settings.keep_document = arguments.has("keep-document") || arguments.has("in-place");
  settings.check = arguments.has("check");
  settings.strict = arguments.has("strict");
  settings.quiet = arguments.has("quiet");
  settings.stats = arguments.has("stats");
  settings.convert = interpret_geometry(arguments);
  interpret_inputs(arguments, settings);
  interpret_output(arguments, settings);
  interpret_format_options(arguments, settings);
  ConvertOptions& convert = settings.convert;
  convert = with_format_defaults(convert, settings.write.format);
  if (settings.keep_document && !convert.operations.empty()) {
    usage_error("--keep-document and --in-place cannot be combined with operations");
  }
  const bool needs_cut = convert.compares_shapes() || convert.makes_tracks();
  convert.clip = choice<ClipMode>(arguments, "clip")
                     .value_or(needs_cut ? ClipMode::cut : format_of(settings.write.format).clip);
  check_options(settings.read, convert, settings.write);
  if (settings.is_batch && settings.destination != Destination::folder) {
    settings.shared_header = shared_stream_header(convert, settings.write);
  }
  return settings;
}

}  // namespace

std::string extension_of(std::string_view path) {
  const std::string_view name = path.substr(path.rfind('/') + 1);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : to_lower(name.substr(dot));
}

Settings interpret(const Arguments& given) {
  const Arguments arguments = with_config(given);
  try {
    return interpret_all(arguments);
  } catch (const Error& error) {
    throw with_place(error, arguments);
  }
}

}  // namespace pathflat::cli
