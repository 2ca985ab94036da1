#include "cli/options/presets.h"

#include "cli/options/rows/rows.h"

namespace pathflat::cli {
namespace {

// No preset guesses a kerf, a power or a feed. Each length has a unit, so that --unit leaves it as it is.
// clang-format off
constexpr PresetOption kLaser[] = {
    {"dpi", "auto"}, {"unit", "mm"}, {"drop-unpainted"}, {"paper", "white"}, {"overlaps", "weld"},
    {"drop-duplicates"}, {"join", "0.05mm"}, {"order", "cut"}, {"to", "arcs"}, {"tolerance", "0.02mm"}};
constexpr PresetOption kPlotter[] = {
    {"dpi", "auto"}, {"unit", "mm"}, {"drop-unpainted"}, {"paper", "white"}, {"strokes", "dashes"},
    {"overlaps", "trim"}, {"drop-duplicates"}, {"join", "0.1mm"}, {"order", "travel"}, {"tolerance", "0.05mm"}};
constexpr PresetOption kVinyl[] = {
    {"dpi", "auto"}, {"unit", "mm"}, {"drop-unpainted"}, {"paper", "white"}, {"strokes", "outline"},
    {"overlaps", "weld"}, {"order", "cut"}, {"tolerance", "0.05mm"}};
constexpr PresetOption kMap[] = {
    {"format", "geojson"}, {"drop-unpainted"}, {"strokes", "drop"}, {"overlaps", "trim"}, {"compact"},
    {"tolerance", "0.05%"}, {"attributes", "title,name,class,data-*"}};
constexpr PresetOption kGame[] = {
    {"format", "json"}, {"drop-unpainted"}, {"overlaps", "silhouette"}, {"polygons"}, {"mesh", "convex"},
    {"compact"}, {"tolerance", "1%"}, {"min-size", "2%"}};
constexpr PresetOption kFont[] = {
    {"drop-unpainted"}, {"paper", "white"}, {"strokes", "outline"}, {"overlaps", "silhouette"}, {"polygons"},
    {"to", "cubics"}};
constexpr PresetOption kWeb[] = {
    {"to", "curves"}, {"compact"}, {"strokes", "auto"}, {"minify"}, {"tolerance", "0.05%"}};
// clang-format on

constexpr Preset kPresets[] = {
    {"laser", "True size, welded, each line once, holes first, arcs", kLaser},
    {"plotter", "No hidden lines, dashes, a pen for each colour, least travel", kPlotter},
    {"vinyl", "Outlined strokes, welded, holes first", kVinyl},
    {"map", "GeoJSON, a feature for each region, shared borders, attributes", kMap},
    {"game", "JSON, one silhouette in few convex pieces", kGame},
    {"font", "One filled outline of cubics, wound for nonzero", kFont},
    {"web", "The smallest SVG with the same picture, theming and name", kWeb},
};

}  // namespace

std::span<const Preset> presets() { return kPresets; }

Rows job_rows() {
  static const std::string names = joined_names(presets(), "|", [](const Preset& job) { return job.name; });
  static const OptionSpec rows[] = {
      {.name = "for",
       .value = names,
       .help =
           "The options that suit this job. A config file wins over them, and the command line over both"},
      {.name = "show-config", .help = "Print the options in force as a config file, and convert nothing"},
  };
  return rows;
}

}  // namespace pathflat::cli
