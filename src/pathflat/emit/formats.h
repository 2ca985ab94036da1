#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "pathflat/base/options.h"

// The output formats, and what each asks of a conversion.
namespace pathflat {

class Diagnostics;
class Writer;
struct FlatScene;

/// What a format can carry besides geometry and paint. Each has options that only such a format takes.
enum class Feature {
  attributes,
  meshes,
  columns,
  dxf_entities,
  gcode_commands,
  passes,
  dialects,
  geography,
  minified_spelling,
  bundles,
  themes,
  blend_modes,
  picture,  ///< Programs draw it as it stands.
};

/// A drawing that was written with `WriteOptions::bundle_name`.
struct BundleMember {
  std::string name;
  std::string text;
};

struct Format {
  OutputFormat id = OutputFormat::svg;
  std::string_view name{};                         ///< As --format takes it.
  std::string_view title{};                        ///< As a sentence has it.
  std::span<const std::string_view> extensions{};  ///< In lower case, with the dot. New files get the first.
  std::span<const CurveKind> curves{};             ///< The kinds that it can hold.
  std::span<const Unit> units{};  ///< The default, and then the others that it can hold. Empty for any.
  YAxis y_axis = YAxis::down;
  FillMode fills = FillMode::as_drawn;
  ClipMode clip = ClipMode::cut;  ///< `keep` if it can show clips, masks and patterns.
  UnpaintedMode unpainted = UnpaintedMode::keep;
  bool shares_stream = false;  ///< Whether several drawings may follow each other in one file.

  // For the library's own use.
  std::unique_ptr<Writer> (*make_writer)(const WriteOptions&) = nullptr;
  bool takes_runs = true;             ///< Otherwise its writer needs all the shapes from the beginning.
  TrackMode tracks = TrackMode::off;  ///< Unless it is off, the format holds nothing but tracks.

  std::span<const Feature> features{};
  std::optional<Length> machine_step{};  ///< To which it rounds each coordinate once more.
  /// One document of the members, in their order. Only a format that carries bundles has it.
  std::string (*join_bundle)(std::span<const BundleMember>, const WriteOptions&) = nullptr;
  /// For a file in a folder: the name, without its extension, as the format's consumer takes it. Null if any
  /// will do. Different names may give the same.
  std::string (*file_stem)(std::string_view) = nullptr;
  /// Warns of what the format's consumer will not take, although it can be written. It may be null.
  void (*warn)(const FlatScene&, Diagnostics&) = nullptr;

  [[nodiscard]] bool carries(Feature feature) const;
};

/// In the order of OutputFormat.
std::span<const Format> formats();
const Format& format_of(OutputFormat id);
/// For an extension with its dot, in any letter case.
std::optional<OutputFormat> format_for_extension(std::string_view extension);
/// Avalonia for `.axaml`, in any letter case.
std::optional<XamlDialect> dialect_for_extension(std::string_view extension);
/// The extension that a new file gets: the format's first, or that of the dialect.
std::string_view extension_for(const WriteOptions& write);

/// The options with the format's unit, if they name none, and with what the format always has: y upwards,
/// polygons, tracks, or no invisible shapes. `clip` stays as it is.
ConvertOptions with_format_defaults(ConvertOptions options, OutputFormat format);

/// Throws Error if the format cannot hold what the options ask for, or if a CSV column or a G-code text is
/// invalid. Call it after `with_format_defaults`.
void validate_format(const ConvertOptions& convert, const WriteOptions& write);

/// Every CSV column, for any kind of curve.
std::span<const std::string_view> csv_column_names();

/// The options for a drawing that shares its stream with others: it says which file it is from, and has no
/// header of its own.
WriteOptions for_shared_stream(const ConvertOptions& convert, WriteOptions write);
/// What stands once before all the drawings of a shared stream: CSV's header, or nothing. Throws Error if a
/// wildcard in `attributes` leaves the columns open.
std::string shared_stream_header(const ConvertOptions& convert, const WriteOptions& write);

}  // namespace pathflat
