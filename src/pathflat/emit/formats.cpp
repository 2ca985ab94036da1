#include "pathflat/emit/formats.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/android/android.h"
#include "pathflat/emit/csv/columns.h"
#include "pathflat/emit/json/json_bundle.h"
#include "pathflat/emit/machine/hpgl.h"
#include "pathflat/emit/machine/operations.h"
#include "pathflat/emit/machine/user_text.h"
#include "pathflat/emit/svg/sprite.h"
#include "pathflat/emit/writer.h"
#include "pathflat/emit/xaml/dictionary.h"

namespace pathflat {
namespace {

constexpr CurveKind kAllCurves[] = {CurveKind::lines, CurveKind::conics,     CurveKind::cubics,
                                    CurveKind::arcs,  CurveKind::quadratics, CurveKind::curves};
constexpr CurveKind kMachineCurves[] = {CurveKind::lines, CurveKind::arcs};
constexpr CurveKind kOnlyLines[] = {CurveKind::lines};
constexpr Unit kMachineUnits[] = {Unit::mm, Unit::in};
constexpr Unit kOnlyMillimetres[] = {Unit::mm};
constexpr Unit kCadUnits[] = {Unit::mm, Unit::in, Unit::cm, Unit::pt, Unit::px, Unit::user};

constexpr std::string_view kSvgExtensions[] = {".svg", ".svgz"};
constexpr std::string_view kJsonExtensions[] = {".json", ".jsonl", ".ndjson"};
constexpr std::string_view kCsvExtensions[] = {".csv"};
constexpr std::string_view kPathExtensions[] = {".path", ".txt"};
constexpr std::string_view kDxfExtensions[] = {".dxf"};
constexpr std::string_view kGcodeExtensions[] = {".gcode", ".nc", ".ngc"};
constexpr std::string_view kGeoJsonExtensions[] = {".geojson"};
constexpr std::string_view kHpglExtensions[] = {".hpgl", ".plt"};
constexpr std::string_view kAvaloniaExtension = ".axaml";
constexpr std::string_view kXamlExtensions[] = {".xaml", kAvaloniaExtension};
constexpr std::string_view kAndroidExtensions[] = {".xml"};

constexpr Feature kSvgFeatures[] = {Feature::attributes, Feature::minified_spelling, Feature::bundles,
                                    Feature::themes,     Feature::blend_modes,       Feature::picture};
constexpr Feature kJsonFeatures[] = {Feature::attributes, Feature::meshes, Feature::minified_spelling,
                                     Feature::bundles,    Feature::themes, Feature::blend_modes};
constexpr Feature kPathFeatures[] = {Feature::minified_spelling};
constexpr Feature kCsvFeatures[] = {Feature::attributes, Feature::columns};
constexpr Feature kDxfFeatures[] = {Feature::dxf_entities};
constexpr Feature kGcodeFeatures[] = {Feature::gcode_commands, Feature::passes};
constexpr Feature kGeoJsonFeatures[] = {Feature::attributes, Feature::geography};
constexpr Feature kHpglFeatures[] = {Feature::passes};
constexpr Feature kXamlFeatures[] = {Feature::dialects, Feature::bundles, Feature::themes, Feature::picture};
constexpr Feature kAndroidFeatures[] = {Feature::themes, Feature::picture};

// clang-format off
constexpr Format kFormats[] = {
    {.id = OutputFormat::svg, .name = "svg", .title = "SVG", .extensions = kSvgExtensions,
     .curves = kAllCurves, .clip = ClipMode::keep, .make_writer = make_svg_writer, .features = kSvgFeatures,
     .join_bundle = join_svg_sprite},
    {.id = OutputFormat::json, .name = "json", .title = "JSON", .extensions = kJsonExtensions,
     .curves = kAllCurves, .shares_stream = true, .make_writer = make_json_writer, .features = kJsonFeatures,
     .join_bundle = join_json_bundle},
    {.id = OutputFormat::csv, .name = "csv", .title = "CSV", .extensions = kCsvExtensions,
     .curves = kAllCurves, .shares_stream = true, .make_writer = make_csv_writer, .features = kCsvFeatures},
    {.id = OutputFormat::path, .name = "path", .title = "path data", .extensions = kPathExtensions,
     .curves = kAllCurves, .shares_stream = true, .make_writer = make_path_data_writer,
     .features = kPathFeatures},
    {.id = OutputFormat::dxf, .name = "dxf", .title = "DXF", .extensions = kDxfExtensions,
     .curves = kAllCurves, .units = kCadUnits, .y_axis = YAxis::up, .make_writer = make_dxf_writer,
     .takes_runs = false, .tracks = TrackMode::on, .features = kDxfFeatures},
    {.id = OutputFormat::gcode, .name = "gcode", .title = "G-code", .extensions = kGcodeExtensions,
     .curves = kMachineCurves, .units = kMachineUnits, .y_axis = YAxis::up, .unpainted = UnpaintedMode::drop,
     .make_writer = make_gcode_writer, .takes_runs = false, .tracks = TrackMode::driven,
     .features = kGcodeFeatures},
    {.id = OutputFormat::geojson, .name = "geojson", .title = "GeoJSON", .extensions = kGeoJsonExtensions,
     .curves = kOnlyLines, .y_axis = YAxis::up, .fills = FillMode::polygons,
     .make_writer = make_geojson_writer, .features = kGeoJsonFeatures},
    {.id = OutputFormat::hpgl, .name = "hpgl", .title = "HPGL", .extensions = kHpglExtensions,
     .curves = kOnlyLines, .units = kOnlyMillimetres, .y_axis = YAxis::up, .unpainted = UnpaintedMode::drop,
     .make_writer = make_hpgl_writer, .takes_runs = false, .tracks = TrackMode::on, .features = kHpglFeatures,
     .machine_step = Length{kHpglStepMm, Length::Kind::mm}},
    {.id = OutputFormat::xaml, .name = "xaml", .title = "XAML", .extensions = kXamlExtensions,
     .curves = kAllCurves, .clip = ClipMode::keep, .unpainted = UnpaintedMode::drop,
     .make_writer = make_xaml_writer, .takes_runs = false, .features = kXamlFeatures,
     .join_bundle = join_xaml_dictionary},
    {.id = OutputFormat::android, .name = "android", .title = "a vector drawable",
     .extensions = kAndroidExtensions, .curves = kAllCurves, .clip = ClipMode::keep,
     .unpainted = UnpaintedMode::drop, .make_writer = make_android_writer, .takes_runs = false,
     .features = kAndroidFeatures, .file_stem = android_resource_name, .warn = warn_of_long_android_paths},
};
// clang-format on

constexpr std::string_view curve_kind_name(CurveKind kind) {
  constexpr std::string_view kKindNames[] = {"lines", "conics", "cubics", "arcs", "quadratics", "curves"};
  return kKindNames[static_cast<std::size_t>(kind)];
}

/// Throws Error unless the value is among those that the format holds.
template <class Value, class NameOf>
void require_held(const Format& format, std::string_view option, Value value, std::span<const Value> held,
                  NameOf name_of_value) {
  if (held.empty() || std::ranges::find(held, value) != held.end()) return;
  std::string choices;
  for (const Value other : held) {
    choices += fmt::format("{}--{} {}", choices.empty() ? "" : " or ", option, name_of_value(other));
  }
  throw Error(Error::Cause::options, fmt::format("{} cannot hold --{} {}; use {}", format.title, option,
                                                 name_of_value(value), choices));
}

void check_holds(const Format& format, CurveKind kind, Unit unit, FillMode fills) {
  require_held(format, "to", kind, format.curves, curve_kind_name);
  require_held(format, "unit", unit, format.units, unit_name);
  if (format.fills == FillMode::polygons && fills != FillMode::polygons) {
    throw Error(Error::Cause::options, fmt::format("{} needs fills as polygons (--polygons)", format.title));
  }
}

/// Tracks that lack the format's direction of y would be mirrored, and without its step past the tolerance.
void check_converted_for(const Format& format, const FlatScene& scene) {
  const bool has_step = !format.machine_step || scene.machine_slack > 0;
  const bool has_tracks = format.tracks == TrackMode::off ||
                          (scene.tracks != TrackMode::off && scene.y_axis == format.y_axis && has_step);
  if (has_tracks && (format.fills != FillMode::polygons || scene.fills == format.fills)) return;
  throw Error(
      Error::Cause::options,
      fmt::format("this drawing was not converted for {}; call convert_for with that format", format.title));
}

}  // namespace

bool Format::carries(Feature feature) const { return std::ranges::count(features, feature) > 0; }

std::span<const Format> formats() { return kFormats; }

const Format& format_of(OutputFormat id) {
  const auto* const found = std::ranges::find(kFormats, id, &Format::id);
  if (found == std::end(kFormats)) throw Error(Error::Cause::options, "there is no such output format");
  return *found;
}

std::optional<OutputFormat> format_for_extension(std::string_view extension) {
  for (const Format& format : kFormats) {
    for (const std::string_view known : format.extensions) {
      if (equals_ignoring_case(known, extension)) return format.id;
    }
  }
  return std::nullopt;
}

std::optional<XamlDialect> dialect_for_extension(std::string_view extension) {
  if (equals_ignoring_case(extension, kAvaloniaExtension)) return XamlDialect::avalonia;
  return std::nullopt;
}

std::string_view extension_for(const WriteOptions& write) {
  const Format& format = format_of(write.format);
  const bool is_avalonia = format.carries(Feature::dialects) && write.dialect == XamlDialect::avalonia;
  return is_avalonia ? kAvaloniaExtension : format.extensions.front();
}

ConvertOptions with_format_defaults(ConvertOptions options, OutputFormat format) {
  const Format& row = format_of(format);
  if (!options.unit && !row.units.empty()) options.unit = row.units.front();
  if (row.y_axis == YAxis::up) options.y_axis = row.y_axis;
  if (row.fills == FillMode::polygons && options.fills != row.fills) {
    options.fills = row.fills;
    options.open_geometry = OpenGeometry::line;  // nobody asked for it to be closed
  }
  // A track has an opaque colour, so only where that is the format's way does it stand for what is not seen.
  if (row.unpainted == UnpaintedMode::drop || (options.makes_tracks() && row.tracks == TrackMode::off)) {
    options.unpainted = UnpaintedMode::drop;
  }
  if (row.tracks != TrackMode::off) options.tracks = row.tracks;
  if (row.machine_step) options.machine_step = row.machine_step;
  if (!row.carries(Feature::geography)) options.geo.reset();  // a config file may name it for another format
  if (!row.carries(Feature::themes)) options.themes = ThemeMode::resolve;
  if (!row.carries(Feature::blend_modes)) options.blending = BlendingMode::ignore;
  if (row.carries(Feature::picture)) options.page_fit = PageFit::picture;
  return options;
}

void validate_format(const ConvertOptions& convert, const WriteOptions& write) {
  const Format& format = format_of(write.format);
  check_holds(format, convert.to, convert.unit.value_or(Unit::user), convert.fills);
  if (convert.clip == ClipMode::keep && format.clip != ClipMode::keep) {
    throw Error(Error::Cause::options,
                "only SVG, XAML and Android output can keep clips; use --clip cut or --clip ignore");
  }
  if (convert.mesh != MeshKind::none && !format.carries(Feature::meshes)) {
    throw Error(Error::Cause::options, fmt::format("{} cannot hold --mesh; use -f json", format.title));
  }
  if (format.carries(Feature::columns)) parse_csv_columns(write.columns, convert.to, write.attributes);
  if (format.carries(Feature::gcode_commands)) validate(write.gcode);
  validate_passes(write.passes);
  for (const Operation& operation : convert.operations) validate(operation);
}

WriteOptions for_shared_stream(const ConvertOptions& convert, WriteOptions write) {
  if (write.columns.empty()) {
    write.columns = default_csv_columns(convert.to, convert.fills);
    write.columns.insert(write.columns.begin(), "file");
  }
  write.header = CsvHeader::omit;
  return write;
}

std::string shared_stream_header(const ConvertOptions& convert, const WriteOptions& write) {
  if (!format_of(write.format).carries(Feature::columns)) return {};
  const std::vector<CsvField> fields =
      parse_csv_columns(for_shared_stream(convert, write).columns, convert.to, write.attributes);
  for (const std::string& wanted : write.attributes) {
    if (has_field_for(wanted, fields)) continue;
    throw Error(Error::Cause::options,
                fmt::format("the header of a CSV for several inputs comes before any is read, so {} cannot "
                            "give its columns; name the attributes, or use -o FOLDER/ or -f json",
                            quote(wanted)));
  }
  return csv_header(fields);
}

std::unique_ptr<Writer> make_writer(const FlatScene& head, const WriteOptions& options) {
  const Format& format = format_of(options.format);
  check_converted_for(format, head);
  check_holds(format, head.kind, head.unit, head.fills);
  return format.make_writer(options);
}

}  // namespace pathflat
