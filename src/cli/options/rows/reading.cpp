#include "cli/options/rows/rows.h"
#include "pathflat/resources.h"

namespace pathflat::cli {

Rows input_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "data",
       .letter = 'd',
       .value = "TEXT",
       .help = "Read this path data",
       .bind = [](const Given& given, Settings& s) { s.data = given.text(); },
       .conflicts = "in-place"},
      {.name = "config",
       .value = "FILE",
       .help = "Read options, and a machine's operations, from this TOML file. The command line wins"},
      {.name = "from",
       .value = "svg|xaml|path|json",
       .help = "Input format. Default: recognised from the content",
       .bind =
           [](const Given& given, Settings& s) {
             s.read.format =
                 given.choice({InputFormat::svg, InputFormat::xaml, InputFormat::path, InputFormat::json});
           }},
      {.name = "select",
       .value = "NAME",
       .help = "Keep only this id, layer, x:Name or x:Key, with all below it; or stroke=COLOUR, fill=COLOUR. "
               "Repeatable",
       .count = kRepeatable,
       .bind = [](const Given& given, Settings& s) { s.read.select = given.texts(); },
       .bind_operation = [](const Given& given, Operation& step) { step.select = given.texts(); },
       .conflicts = kKeepingDocument},
      {.name = "exclude",
       .value = "NAME",
       .help = "Leave out what --select would keep. Repeatable",
       .count = kRepeatable,
       .bind = [](const Given& given, Settings& s) { s.read.exclude = given.texts(); },
       .conflicts = kKeepingDocument},
      {.name = "page",
       .value = "NAME",
       .help = "Take this page of an Inkscape file, by number or name",
       .bind = [](const Given& given, Settings& s) { s.read.page = given.text(); },
       .conflicts = kKeepingDocument},
      {.name = "drop-unpainted",
       .help = "Leave out shapes with no visible fill or stroke",
       .bind = [](const Given&, Settings& s) { s.convert.unpainted = UnpaintedMode::drop; },
       .conflicts = kKeepingDocument},
      {.name = "markers",
       .value = "keep|drop",
       .help = "Draw SVG markers as shapes, or leave them out. Default: keep",
       .bind =
           [](const Given& given, Settings& s) {
             s.read.markers = given.choice({MarkerMode::keep, MarkerMode::drop});
           },
       .conflicts = kKeepingDocument},
      {.name = "patterns",
       .value = "tiles|plain",
       .help = "Draw patterns, or paint one colour in their place. Default: tiles",
       .bind =
           [](const Given& given, Settings& s) {
             s.read.patterns = given.choice({PatternMode::tiles, PatternMode::plain});
           },
       .conflicts = kKeepingDocument},
      {.name = "style",
       .value = "CSS",
       .help = "Add these CSS rules to an SVG file. They win over its own. Repeatable",
       .count = kRepeatable,
       .bind =
           [](const Given& given, Settings& s) {
             for (const std::string& rules : given.texts()) s.read.style += rules + '\n';
           },
       .conflicts = kKeepingDocument},
      {.name = "resources",
       .value = "PATH",
       .help = "A XAML file to merge, or a folder in which Source= is looked up. Repeatable",
       .count = kRepeatable,
       .bind = [](const Given& given, Settings& s) { s.read.resources = open_resources(given.texts()); }},
      {.name = "fill",
       .value = "COLOUR",
       .help = "Fill geometry that has no paint of its own",
       .bind = [](const Given& given, Settings& s) { s.read.fill = given.text(); },
       .conflicts = kKeepingDocument},
  };
  return kRows;
}

Rows text_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "text",
       .value = "outline|drop",
       .help = "Turn text into outlines, or leave it out. Default: outline",
       .bind =
           [](const Given& given, Settings& s) {
             s.read.text = given.choice({TextMode::outline, TextMode::drop});
           },
       .conflicts = kKeepingDocument},
      {.name = "font",
       .value = "PATH",
       .help = "A font file or folder, which comes before the fonts of the system. Repeatable",
       .count = kRepeatable,
       .bind = [](const Given& given, Settings& s) { s.fonts.paths = given.texts(); }},
      {.name = "font-family",
       .value = "NAME",
       .help = "Draw all text in this family",
       .bind = [](const Given& given, Settings& s) { s.read.font_family = given.text(); },
       .conflicts = kKeepingDocument},
      {.name = "no-system-fonts",
       .help = "Use only the fonts given or embedded, for the same bytes on every machine",
       .bind = [](const Given&, Settings& s) { s.fonts.system = SystemFonts::ignore; }},
  };
  return kRows;
}

}  // namespace pathflat::cli
