#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

// Each field is the command-line option of the same name; docs/options.md describes them.
namespace pathflat {

enum class InputFormat { detect, svg, xaml, path };
enum class OutputFormat { svg, json, csv, path };
enum class CurveKind { lines, conics, cubics };
enum class Unit { user, px, pt, mm, cm, in };
enum class MarkerMode { keep, drop };
enum class ClipMode { keep, cut, ignore };
enum class StrokeMode { center, dashes, outline };
enum class UnpaintedMode { keep, drop };
enum class YAxis { down, up };

enum class VertexPlacement {
  on_curve,
  compact,  ///< Fewest points: vertices may leave the curve, within the tolerance.
};

/// A length given as an option.
struct Length {
  enum class Kind { output_units, px, pt, mm, cm, in, percent_of_page };

  double value = 0;
  Kind kind = Kind::output_units;
};

struct ReadOptions {
  InputFormat format = InputFormat::detect;
  double dpi = 96;
  MarkerMode markers = MarkerMode::keep;
  std::vector<std::string> select{};  ///< Ids, layer names, x:Name or x:Key; empty for everything.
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
};

enum class CsvHeader { write, omit };

struct WriteOptions {
  OutputFormat format = OutputFormat::svg;
  std::string source{};                ///< The input's name, for JSON's `source` and CSV's `file`.
  std::vector<std::string> columns{};  ///< Empty for the default ones.
  CsvHeader header = CsvHeader::write;
};

}  // namespace pathflat
