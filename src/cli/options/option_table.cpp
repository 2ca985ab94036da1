#include "cli/options/option_table.h"

#include <algorithm>
#include <string>

#include "pathflat/base/text.h"
#include "pathflat/emit/formats.h"

namespace pathflat::cli {
namespace {

template <class Items, class NameOf>
std::string joined_names(const Items& items, std::string_view separator, NameOf name_of) {
  std::string text;
  for (const auto& item : items) (text += text.empty() ? "" : separator) += name_of(item);
  return text;
}

}  // namespace

std::span<const OptionSpec> option_table() {
  static const std::string format_names =
      joined_names(formats(), "|", [](const Format& format) { return format.name; });
  static const std::string columns_help =
      "CSV columns, with commas between them, from " +
      joined_names(csv_column_names(), ", ", [](std::string_view name) { return name; });
  // Choices are listed in the order of the enumeration that they stand for.
  static const OptionSpec options[] = {
      {"Input", 'd', "data", "TEXT", "Read this path data"},
      {"Input", 0, "config", "FILE",
       "Read options, and a machine's operations, from this TOML file. The command line wins"},
      {"Input", 0, "from", "svg|xaml|path", "Input format. Default: recognised from the content"},
      {"Input", 0, "select", "NAME",
       "Keep only this id, layer, x:Name or x:Key, with all below it; or stroke=COLOUR, fill=COLOUR. "
       "Repeatable",
       OptionSpec::Count::repeatable},
      {"Input", 0, "exclude", "NAME", "Leave out what --select would keep. Repeatable",
       OptionSpec::Count::repeatable},
      {"Input", 0, "page", "NAME", "Take this page of an Inkscape file, by number or name"},
      {"Input", 0, "drop-unpainted", "", "Leave out shapes with no visible fill or stroke"},
      {"Input", 0, "markers", "keep|drop", "Draw SVG markers as shapes, or leave them out. Default: keep"},
      {"Input", 0, "patterns", "tiles|plain",
       "Draw patterns, or paint one colour in their place. Default: tiles"},
      {"Input", 0, "resources", "PATH",
       "A XAML file to merge, or a folder in which Source= is looked up. Repeatable",
       OptionSpec::Count::repeatable},
      {"Input", 0, "fill", "COLOUR", "Fill geometry that has no paint of its own"},

      {"Text", 0, "text", "outline|drop", "Turn text into outlines, or leave it out. Default: outline"},
      {"Text", 0, "font", "PATH",
       "A font file or folder, which comes before the fonts of the system. Repeatable",
       OptionSpec::Count::repeatable},
      {"Text", 0, "font-family", "NAME", "Draw all text in this family"},
      {"Text", 0, "no-system-fonts", "",
       "Use only the fonts given or embedded, for the same bytes on every machine"},

      {"Output", 'o', "output", "PATH", "A file, or a folder for several inputs. Default: standard output"},
      {"Output", 'f', "format", format_names, "Output format. Default: from -o, else svg"},
      {"Output", 0, "columns", "LIST", columns_help},
      {"Output", 0, "dxf-entities", "polylines|separate",
       "Whole polylines, or LINE, ARC, CIRCLE and ELLIPSE, which more programs read. Default: polylines"},
      {"Output", 0, "keep-document", "", "SVG to SVG: replace the curves and leave all else as it was"},
      {"Output", 0, "skip-empty", "", "Write nothing for a drawing with no shapes"},

      {"Geometry", 't', "tolerance", "LEN",
       "The farthest that the output may stray. Default: 0.05% of the page, at most 0.1px"},
      {"Geometry", 0, "to", "lines|conics|cubics|arcs", "What curves become. Default: lines"},
      {"Geometry", 0, "compact", "", "Fewest points: vertices may leave the curve, within the tolerance"},
      {"Geometry", 0, "max-segment", "LEN", "Space the points evenly, at most this far apart"},
      {"Geometry", 'p', "precision", "N", "Decimals. Default: derived from the tolerance"},
      {"Geometry", 0, "clip", "keep|cut|ignore",
       "What to do with clips, masks and patterns. Default: keep for SVG, else cut"},
      {"Geometry", 0, "strokes", "center|dashes|outline|auto",
       "Centre lines, their dashes, the filled outline, or outlines only where a centre line would look "
       "wrong. Default: center"},

      {"Cleaning", 0, "overlaps", "keep|trim|weld|silhouette|unite",
       "trim removes what later fills cover; weld also unites the areas of one paint, and unite its unfilled "
       "outlines too; silhouette unites all. Default: keep"},
      {"Cleaning", 0, "drop-duplicates", "",
       "Leave out lines that lie on others, so that each stretch is followed once"},
      {"Cleaning", 0, "join", "LEN", "Join open ends of one paint and layer that are this near"},
      {"Cleaning", 0, "offset", "LEN",
       "Move closed outlines away from their material, or into it if negative: half a kerf, a border, "
       "padding"},
      {"Cleaning", 0, "crop", "", "Cut at the edge of the page"},

      {"Page", 0, "unit", "user|px|pt|mm|cm|in",
       "Output unit. Default: user, the coordinates of the viewBox; with --width or --height, their unit"},
      {"Page", 0, "dpi", "N",
       "Pixels an inch, or auto for those of the program that wrote the file. Default: 96"},
      {"Page", 0, "width", "LEN", "Scale the page to this width"},
      {"Page", 0, "height", "LEN", "Scale the page to this height; with --width, to fit both"},
      {"Page", 0, "fit-page", "LEN", "Make the page the bounds of the lines, plus this margin"},
      {"Page", 0, "mirror", "x|y", "Mirror the drawing on its page: x swaps left and right"},
      {"Page", 0, "rotate", "90|180|270", "Turn the drawing and its page clockwise"},
      {"Page", 0, "flip-y", "", "Measure y upwards from the bottom edge of the page"},
      {"Page", 0, "origin", "X,Y", "Put the corner of the page here, or with center its centre at 0,0"},

      {"Cutters and plotters", 0, "tracks", "",
       "Write the lines that a machine follows, each in its colour. DXF, G-code and HPGL always do"},
      {"Cutters and plotters", 0, "order", "drawing|travel|cut",
       "Order the tracks for least travel; cut also takes what is inside a part before the part. Default: "
       "drawing"},
      {"Cutters and plotters", 0, "hatch", "LEN", "Fill each area but white ones with lines this far apart"},
      {"Cutters and plotters", 0, "hatch-angle", "DEG",
       "Counterclockwise. Repeatable, for cross-hatching. Default: 45", OptionSpec::Count::repeatable},
      {"Cutters and plotters", 0, "passes", "N", "Make each cut this often, in G-code and HPGL"},

      {"G-code", 0, "feed", "N", "Cutting speed, in output units a minute"},
      {"G-code", 0, "tool-on", "TEXT", "The command before each cut. Default: M3"},
      {"G-code", 0, "tool-off", "TEXT", "The command after each cut. Default: M5"},
      {"G-code", 0, "gcode-begin", "TEXT", "Commands before the first move"},
      {"G-code", 0, "gcode-end", "TEXT", "Commands after the last move"},

      {"Maps and games", 0, "polygons", "",
       "Make each fill valid polygons, with holes after their outer ring"},
      {"Maps and games", 0, "mesh", "triangles|convex",
       "Add the faces of each area to JSON: triangles, or convex pieces. Implies --polygons"},
      {"Maps and games", 0, "attributes", "LIST",
       "Carry these attributes of a shape, or of its nearest ancestor, into JSON, GeoJSON or CSV; such as "
       "name,title,data-*"},

      {"Batches", 'j', "jobs", "N",
       "Threads, for several files at once or one large one. Default: one a core"},
      {"Batches", 0, "files-from", "FILE", "Read input names, one a line, from this file or from -"},
      {"Batches", '0', "null", "", "The names in --files-from end with NUL, as from find -print0"},
      {"Batches", 0, "in-place", "", "Overwrite each input. Implies --keep-document"},
      {"Batches", 0, "check", "",
       "Write nothing; list the outputs that are missing or stale, and exit 1 if any is"},
      {"Batches", 0, "max-points", "N", "Refuse a drawing with more output points. Default: 50000000"},

      {"Reports", 0, "strict", "", "An input with a warning fails, and gets no output"},
      {"Reports", 'q', "quiet", "", "Print errors only, without warnings and notes"},
      {"Reports", 0, "stats", "", "Print counts, lengths, the tolerance and the time on standard error"},
      {"Reports", 0, "preview", "FILE", "Also write an SVG picture of the result over the true curves"},
      {"Reports", 'h', "help", "", "Print all options; -h prints the common ones"},
      {"Reports", 0, "version", "", "Print the version"},
  };
  return options;
}

std::span<const OptionSpec> operation_table() {
  static const std::vector<OptionSpec> settings = [] {
    std::vector<OptionSpec> all{
        {"", 0, "name", "NAME", ""}, {"", 0, "begin", "TEXT", ""}, {"", 0, "pen", "N", ""}};
    for (const std::string_view name :
         {"select", "feed", "passes", "tool-on", "tool-off", "hatch", "hatch-angle", "offset"}) {
      all.push_back(*std::ranges::find(option_table(), name, &OptionSpec::name));
    }
    return all;
  }();
  return settings;
}

std::vector<std::string_view> choices_of(std::string_view name) {
  return split(std::ranges::find(option_table(), name, &OptionSpec::name)->value, "|");
}

std::span<const CommonOption> common_options() {
  static constexpr CommonOption kCommon[] = {{"output", "A file or a folder. Default: standard output"},
                                             {"format", ""},
                                             {"tolerance", "The farthest that the output may stray"},
                                             {"to", ""},
                                             {"compact", "The fewest points"},
                                             {"unit", ""},
                                             {"config", "Options and operations from a TOML file"},
                                             {"select", "Keep only this id or layer, or stroke=COLOUR"},
                                             {"polygons", "Valid polygons with holes"},
                                             {"overlaps", ""},
                                             {"order", ""},
                                             {"preview", "Also draw the result over the true curves"},
                                             {"strict", "Fail on a warning"}};
  return kCommon;
}

std::span<const Example> examples() {
  static constexpr Example kExamples[] = {
      {"pathflat logo.svg", "SVG of straight lines, on standard output"},
      {"pathflat logo.svg -o logo.json", "The format follows the extension"},
      {"pathflat -d 'M0 0A10 10 0 0 1 20 0' -f csv", "The points of one arc"},
      {"pathflat icon.xaml --to conics -f json", "Exact conic segments"},
      {"pathflat part.svg --to arcs --order cut -o part.dxf", "For a cutter"},
      {"pathflat art.svg --config plotter.toml -o art.hpgl", "A machine's settings from a file"},
      {"pathflat icons/ -o flat/ -f json", "A whole tree, on all cores"},
      {"pathflat icons/ -o flat/ -f json --check", "In CI: are the outputs up to date?"},
  };
  return kExamples;
}

}  // namespace pathflat::cli
