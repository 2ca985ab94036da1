#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// Each field is the command-line option of the same name; docs/reference/options.md describes them.
namespace pathflat {

class FontLibrary;
class ResourceLibrary;

enum class InputFormat { detect, svg, xaml, path, json };
enum class OutputFormat { svg, json, csv, path, dxf, gcode, geojson, hpgl, xaml, android };
enum class CurveKind { lines, conics, cubics, arcs, quadratics, curves };
enum class Unit { user, px, pt, mm, cm, in };
enum class MarkerMode { keep, drop };
enum class ClipMode { keep, cut, ignore };
enum class StrokeMode { center, dashes, outline, automatic, drop };
enum class UnpaintedMode { keep, drop };
enum class YAxis { down, up };
enum class TextMode { outline, drop };
enum class PatternMode { tiles, plain };
enum class OverlapMode { keep, trim, weld, silhouette, unite };
enum class DuplicateMode { keep, drop };
enum class OffPageMode { keep, crop };
enum class EmptyMode { warn, quiet };          ///< For a drawing with no shapes.
enum class RemovedLines { discard, collect };  ///< A preview shows them.
enum class TrackOrder { drawing, travel, cut };
enum class MeshKind { none, triangles, convex };
enum class DxfEntities { polylines, separate };
enum class Mirror { none, x, y };
enum class Rotation { none, by_90, by_180, by_270 };  ///< Clockwise as seen.
enum class XamlDialect { wpf, avalonia, winui };
enum class HoleMode { keep, fill };
enum class HatchLinks { none, inside };
enum class Depth { through, surface };  ///< Of an operation's cuts.

enum class Spelling { plain, minified };
enum class ThemeMode { keep, resolve };    ///< For currentColor, var() and a fill that was never set.
enum class BlendingMode { keep, ignore };  ///< For blend modes.

/// What `fit_page` fits the page to. For tracks it is their lines.
enum class PageFit { lines, picture };

enum class TrackMode {
  off,
  on,      ///< The output is the lines that a machine follows, each in its colour.
  driven,  ///< The same for a format that drives the machine, which gets notes on what could spoil the job.
};

enum class FillMode {
  as_drawn,
  polygons,  ///< Valid polygons, each outer ring followed by its holes.
};

/// What an open subpath of geometry without paint counts as, for `fills` and `overlaps`.
enum class OpenGeometry { area, line };

enum class DpiMode {
  given,
  automatic,  ///< That of the program that wrote the file, if it is known; else the given one.
};

/// What becomes of an SVG sprite: a file that draws nothing, but has symbols.
enum class SpriteMode {
  selected,  ///< A drawing for each symbol that `select` names.
  all,       ///< Without a selection, a drawing for every symbol.
};

enum class VertexPlacement {
  on_curve,
  compact,  ///< Fewest points: vertices may leave the curve, within the tolerance.
};

/// A length given as an option.
struct Length {
  enum class Kind { output_units, px, pt, mm, cm, in, percent_of_page };

  double value = 0;
  Kind kind = Kind::output_units;

  friend bool operator==(const Length&, const Length&) = default;
};

/// Where a point of the page lands in the output.
struct Origin {
  enum class Anchor { corner, center };

  Anchor anchor = Anchor::corner;
  Length x{};
  Length y{};
};

/// The longitudes and latitudes of a page's edges, in degrees.
struct GeoBounds {
  enum class Projection { equirectangular, mercator };

  double west = 0;
  double south = 0;
  double east = 0;
  double north = 0;
  Projection projection = Projection::equirectangular;
};

struct Georeference {
  std::optional<GeoBounds> bounds{};  ///< Default: what the file says.
};

struct ReadOptions {
  InputFormat format = InputFormat::detect;
  double dpi = 96;
  MarkerMode markers = MarkerMode::keep;
  std::vector<std::string> select{};  ///< Ids, layer names, x:Name or x:Key; empty for everything.
  std::vector<std::string> exclude{};
  std::optional<std::string> page{};  ///< A number from 1, or a name.
  DpiMode dpi_mode = DpiMode::given;
  SpriteMode sprites = SpriteMode::selected;
  PatternMode patterns = PatternMode::tiles;
  TextMode text = TextMode::outline;
  /// From `open_fonts`. Without it, each read that meets text looks up the system's fonts anew.
  std::shared_ptr<const FontLibrary> fonts{};
  std::shared_ptr<const ResourceLibrary> resources{};  ///< From `open_resources`.
  std::optional<std::string> fill{};  ///< A CSS colour, for geometry with no paint of its own.
  std::string location{};  ///< The input's path, against which a XAML Source is resolved. It is never opened.
  unsigned threads = 1;    ///< For a large file. The result is the same for any number.
  std::vector<std::string> attributes{};
  std::optional<std::string> font_family{};
  std::string style{};  ///< The user's style sheet, which wins over the file's.
};

/// A step of a machine's job: some of the tracks, with their own settings. What is unset is as for the job.
struct Operation {
  std::vector<std::string> select{};  ///< Empty for every track.
  std::string name{};
  std::optional<double> feed{};
  std::optional<unsigned> passes{};
  std::optional<std::string> tool_on{};
  std::optional<std::string> tool_off{};
  std::string begin{};
  std::optional<unsigned> pen{};
  std::optional<Length> hatch{};
  std::vector<double> hatch_angles{};
  std::optional<Length> offset{};
  std::optional<Depth> depth{};  ///< The key `through`. Default: judged by how the rings nest.
  std::optional<std::string> paper{};
  std::optional<HoleMode> holes{};
  std::optional<HatchLinks> hatch_links{};
  std::optional<Length> overcut{};
  std::optional<Length> blade{};
};

struct ConvertOptions {
  std::optional<Length> tolerance{};  ///< Default: 0.05% of the page's longer side, at most 0.1 px.
  std::optional<int> precision{};     ///< Decimals, 0 to 20. Default: derived from the tolerance.
  CurveKind to = CurveKind::lines;
  VertexPlacement vertices = VertexPlacement::on_curve;
  std::optional<Length> max_segment{};
  std::optional<Unit> unit{};  ///< Default: that of `width` or `height` if one is given, else `user`.
  std::optional<Length> width{};
  std::optional<Length> height{};
  YAxis y_axis = YAxis::down;
  UnpaintedMode unpainted = UnpaintedMode::keep;
  ClipMode clip = ClipMode::cut;  ///< Only SVG output can show `keep`.
  StrokeMode strokes = StrokeMode::center;
  std::size_t max_points = 50'000'000;
  FillMode fills = FillMode::as_drawn;
  OverlapMode overlaps = OverlapMode::keep;
  std::optional<Length> join{};
  DuplicateMode duplicates = DuplicateMode::keep;
  OffPageMode off_page = OffPageMode::keep;
  std::optional<Origin> origin{};
  EmptyMode empty = EmptyMode::warn;
  RemovedLines removed_lines = RemovedLines::discard;
  OpenGeometry open_geometry = OpenGeometry::area;
  TrackMode tracks = TrackMode::off;
  std::optional<TrackOrder> order{};  ///< Default: `drawing`. This, `hatch` and `operations` imply tracks.
  std::vector<Operation> operations{};
  std::optional<Length> hatch{};
  std::vector<double> hatch_angles{};  ///< In degrees, counterclockwise as seen. Default: 45.
  std::optional<Length> offset{};
  std::optional<Length> fit_page{};
  Mirror mirror = Mirror::none;
  Rotation rotation = Rotation::none;
  MeshKind mesh = MeshKind::none;  ///< It implies polygons.
  /// The step to which the format rounds each coordinate once more. `with_format_defaults` sets it.
  std::optional<Length> machine_step{};
  std::optional<std::string> merge_by{};  ///< "group", or the name of an attribute.
  std::optional<Georeference> geo{};
  std::optional<Length> min_size{};
  std::optional<std::string> paper{};  ///< A CSS colour.
  HoleMode holes = HoleMode::keep;
  HatchLinks hatch_links = HatchLinks::none;
  std::optional<Length> overcut{};  ///< This and `blade` imply tracks.
  std::optional<Length> blade{};
  /// As in `WriteOptions`. A minified spelling gets a share of the tolerance.
  Spelling spelling = Spelling::plain;
  ThemeMode themes = ThemeMode::keep;  ///< `with_format_defaults` sets this and the next two.
  BlendingMode blending = BlendingMode::keep;
  PageFit page_fit = PageFit::lines;

  [[nodiscard]] bool makes_tracks() const {
    return tracks != TrackMode::off || order || hatch || !operations.empty() || overcut || blade;
  }
  /// Whether shapes are compared with each other, which needs them as they are seen, with clips cut.
  [[nodiscard]] bool compares_shapes() const {
    const auto compares = [](const auto& part) {
      return part.offset || part.paper || part.holes == HoleMode::fill;
    };
    bool any = compares(*this) || overlaps != OverlapMode::keep || duplicates == DuplicateMode::drop || join;
    for (const Operation& operation : operations) any = any || compares(operation);
    return any;
  }
};

enum class CsvHeader { write, omit };

struct GcodeOptions {
  std::optional<double> feed{};  ///< In output units a minute.
  std::string tool_on = "M3";
  std::string tool_off = "M5";
  std::string begin{};
  std::string end{};
};

struct WriteOptions {
  OutputFormat format = OutputFormat::svg;
  std::string source{};                ///< The input's name, for JSON's `source` and CSV's `file`.
  std::vector<std::string> columns{};  ///< Empty for the default ones.
  CsvHeader header = CsvHeader::write;
  GcodeOptions gcode{};
  DxfEntities dxf_entities = DxfEntities::polylines;
  unsigned passes = 1;
  std::vector<std::string>
      attributes{};  ///< For CSV's columns. Empty for those that the drawing was read with.
  std::optional<XamlDialect> dialect{};  ///< Default: WPF.
  Spelling spelling = Spelling::plain;
  /// If it is set, the text is a member of a bundle, under this name, and no document by itself.
  std::optional<std::string> bundle_name{};
};

}  // namespace pathflat
