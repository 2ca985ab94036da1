#include "cli/options/rows/rows.h"

namespace pathflat::cli {
namespace {

constexpr double kMostPasses = 1000;
constexpr double kMostPens = 255;

}  // namespace

Rows track_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "tracks",
       .help = "Write the lines that a machine follows, each in its colour. DXF, G-code and HPGL always do",
       .bind = [](const Given&, Settings& s) { s.convert.tracks = TrackMode::on; },
       .conflicts = kKeepingDocument},
      {.name = "order",
       .value = "drawing|travel|cut",
       .help = "Order the tracks for least travel; cut also takes what is inside a part before the part. "
               "Default: drawing",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.order = given.choice({TrackOrder::drawing, TrackOrder::travel, TrackOrder::cut});
           },
       .conflicts = kKeepingDocument},
      {.name = "hatch",
       .value = "LEN",
       .help = "Fill each area but white ones with lines this far apart",
       .bind = [](const Given& given, Settings& s) { s.convert.hatch = given.length(); },
       .bind_operation = [](const Given& given,
                            Operation& step) { step.hatch = given.length(Sign::not_negative); },
       .conflicts = kKeepingDocument},
      {.name = "hatch-angle",
       .value = "DEG",
       .help = "Counterclockwise. Repeatable, for cross-hatching. Default: 45",
       .count = kRepeatable,
       .bind = [](const Given& given, Settings& s) { s.convert.hatch_angles = given.numbers(); },
       .bind_operation = [](const Given& given, Operation& step) { step.hatch_angles = given.numbers(); }},
      {.name = "hatch-link",
       .help = "Join hatch lines into a zigzag, where the link stays inside the area",
       .bind = [](const Given&, Settings& s) { s.convert.hatch_links = HatchLinks::inside; },
       .bind_operation =
           [](const Given& given, Operation& step) {
             step.hatch_links = given.is_on() ? HatchLinks::inside : HatchLinks::none;
           }},
      {.name = "paper",
       .value = "COLOUR",
       .help = "Fills of this colour erase what lies under them, and are not drawn or cut",
       .bind = [](const Given& given, Settings& s) { s.convert.paper = given.text(); },
       .bind_operation = [](const Given& given, Operation& step) { step.paper = given.text(); },
       .conflicts = kKeepingDocument},
      {.name = "fill-holes",
       .help = "Keep only outer outlines, as for a sticker's contour",
       .bind = [](const Given&, Settings& s) { s.convert.holes = HoleMode::fill; },
       .bind_operation =
           [](const Given& given, Operation& step) {
             step.holes = given.is_on() ? HoleMode::fill : HoleMode::keep;
           },
       .conflicts = kKeepingDocument},
      {.name = "overcut",
       .value = "LEN",
       .help = "Run on this far past the start of each ring",
       .bind = [](const Given& given, Settings& s) { s.convert.overcut = given.length(Sign::not_negative); },
       .bind_operation = [](const Given& given,
                            Operation& step) { step.overcut = given.length(Sign::not_negative); },
       .conflicts = kKeepingDocument},
      {.name = "blade",
       .value = "LEN",
       .help = "Steer a drag knife whose tip trails its holder by this much",
       .bind = [](const Given& given, Settings& s) { s.convert.blade = given.length(Sign::not_negative); },
       .bind_operation = [](const Given& given,
                            Operation& step) { step.blade = given.length(Sign::not_negative); },
       .conflicts = kKeepingDocument},
      {.name = "passes",
       .value = "N",
       .help = "Make each cut this often, in G-code and HPGL",
       .bind = [](const Given& given,
                  Settings& s) { s.write.passes = given.whole_number<unsigned>(1, kMostPasses); },
       .bind_operation = [](const Given& given,
                            Operation& step) { step.passes = given.whole_number<unsigned>(1, kMostPasses); },
       .needs = Feature::passes},
  };
  return kRows;
}

Rows gcode_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "feed",
       .value = "N",
       .help = "Cutting speed, in output units a minute",
       .bind = [](const Given& given, Settings& s) { s.write.gcode.feed = given.positive_number(); },
       .bind_operation = [](const Given& given, Operation& step) { step.feed = given.positive_number(); },
       .needs = Feature::gcode_commands},
      {.name = "tool-on",
       .value = "TEXT",
       .help = "The command before each cut. Default: M3",
       .bind = [](const Given& given, Settings& s) { s.write.gcode.tool_on = given.text(); },
       .bind_operation = [](const Given& given, Operation& step) { step.tool_on = given.text(); },
       .needs = Feature::gcode_commands},
      {.name = "tool-off",
       .value = "TEXT",
       .help = "The command after each cut. Default: M5",
       .bind = [](const Given& given, Settings& s) { s.write.gcode.tool_off = given.text(); },
       .bind_operation = [](const Given& given, Operation& step) { step.tool_off = given.text(); },
       .needs = Feature::gcode_commands},
      {.name = "gcode-begin",
       .value = "TEXT",
       .help = "Commands before the first move",
       .bind = [](const Given& given, Settings& s) { s.write.gcode.begin = given.text(); },
       .needs = Feature::gcode_commands},
      {.name = "gcode-end",
       .value = "TEXT",
       .help = "Commands after the last move",
       .bind = [](const Given& given, Settings& s) { s.write.gcode.end = given.text(); },
       .needs = Feature::gcode_commands},
  };
  return kRows;
}

Rows operation_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "name",
       .value = "NAME",
       .bind_operation = [](const Given& given, Operation& step) { step.name = given.text(); }},
      {.name = "begin",
       .value = "TEXT",
       .bind_operation = [](const Given& given, Operation& step) { step.begin = given.text(); }},
      {.name = "through",
       .bind_operation =
           [](const Given& given, Operation& step) {
             step.depth = given.is_on() ? Depth::through : Depth::surface;
           }},
      {.name = "pen",
       .value = "N",
       .bind_operation = [](const Given& given,
                            Operation& step) { step.pen = given.whole_number<unsigned>(1, kMostPens); }},
  };
  return kRows;
}

}  // namespace pathflat::cli
