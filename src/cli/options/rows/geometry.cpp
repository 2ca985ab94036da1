#include "cli/options/rows/rows.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

constexpr double kMostDecimals = 20;

void bind_dpi(const Given& given, Settings& settings) {
  if (equals_ignoring_case(given.text(), "auto")) {
    settings.read.dpi_mode = DpiMode::automatic;
  } else {
    settings.read.dpi = given.positive_number();
  }
}

Origin origin_of(const Given& given) {
  const std::string& text = given.text();
  if (equals_ignoring_case(text, "center")) return {Origin::Anchor::center};
  const std::size_t comma = text.find(',');
  const auto x = length_from_text(text.substr(0, comma));
  const auto y = comma == std::string::npos ? std::nullopt : length_from_text(text.substr(comma + 1));
  if (!x || !y) given.refuse("X,Y, such as 10,-5mm, or center");
  return {Origin::Anchor::corner, *x, *y};
}

}  // namespace

Rows geometry_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "tolerance",
       .letter = 't',
       .value = "LEN",
       .help = "The farthest that the output may stray. Default: 0.05% of the page, at most 0.1px",
       .bind = [](const Given& given, Settings& s) { s.convert.tolerance = given.length(); }},
      {.name = "to",
       .value = "lines|conics|cubics|arcs|quadratics|curves",
       .help = "What curves become; with curves, each stays the kind that it is. Default: lines",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.to = given.choice({CurveKind::lines, CurveKind::conics, CurveKind::cubics,
                                          CurveKind::arcs, CurveKind::quadratics, CurveKind::curves});
           }},
      {.name = "compact",
       .help = "Fewest points or curves: they may leave the true ones and run across joints, within the "
               "tolerance",
       .bind = [](const Given&, Settings& s) { s.convert.vertices = VertexPlacement::compact; }},
      {.name = "max-segment",
       .value = "LEN",
       .help = "Space the points evenly, at most this far apart",
       .bind = [](const Given& given, Settings& s) { s.convert.max_segment = given.length(); }},
      {.name = "precision",
       .letter = 'p',
       .value = "N",
       .help = "Decimals. Default: derived from the tolerance",
       .bind = [](const Given& given,
                  Settings& s) { s.convert.precision = given.whole_number<int>(0, kMostDecimals); }},
      {.name = "clip",
       .value = "keep|cut|ignore",
       .help = "What to do with clips, masks and patterns. Default: keep for SVG, else cut",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.clip = given.choice({ClipMode::keep, ClipMode::cut, ClipMode::ignore});
           },
       .conflicts = kKeepingDocument},
      {.name = "strokes",
       .value = "center|dashes|outline|auto|drop",
       .help = "Centre lines, their dashes, the filled outline, outlines only where a centre line would look "
               "wrong, or none. Default: center",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.strokes = given.choice({StrokeMode::center, StrokeMode::dashes, StrokeMode::outline,
                                               StrokeMode::automatic, StrokeMode::drop});
           },
       .conflicts = kKeepingDocument},
  };
  return kRows;
}

Rows cleaning_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "overlaps",
       .value = "keep|trim|weld|silhouette|unite",
       .help = "trim removes what later fills cover; weld also unites the areas of one paint, and unite its "
               "unfilled outlines too; silhouette unites all. Default: keep",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.overlaps = given.choice({OverlapMode::keep, OverlapMode::trim, OverlapMode::weld,
                                                OverlapMode::silhouette, OverlapMode::unite});
           },
       .conflicts = kKeepingDocument},
      {.name = "drop-duplicates",
       .help = "Leave out lines that lie on others, so that each stretch is followed once",
       .bind = [](const Given&, Settings& s) { s.convert.duplicates = DuplicateMode::drop; },
       .conflicts = kKeepingDocument},
      {.name = "join",
       .value = "LEN",
       .help = "Join open ends of one paint and layer that are this near",
       .bind = [](const Given& given, Settings& s) { s.convert.join = given.length(); },
       .conflicts = kKeepingDocument},
      {.name = "offset",
       .value = "LEN",
       .help = "Move closed outlines away from their material, or into it if negative: half a kerf, a "
               "border, padding",
       .bind = [](const Given& given, Settings& s) { s.convert.offset = given.length(Sign::any); },
       .bind_operation = [](const Given& given, Operation& step) { step.offset = given.length(Sign::any); },
       .conflicts = kKeepingDocument},
      {.name = "crop",
       .help = "Cut at the edge of the page",
       .bind = [](const Given&, Settings& s) { s.convert.off_page = OffPageMode::crop; },
       .conflicts = kKeepingDocument},
  };
  return kRows;
}

Rows page_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "unit",
       .value = "user|px|pt|mm|cm|in",
       .help =
           "Output unit. Default: user, the coordinates of the viewBox; with --width or --height, their unit",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.unit = given.choice({Unit::user, Unit::px, Unit::pt, Unit::mm, Unit::cm, Unit::in});
           },
       .conflicts = kKeepingDocument},
      {.name = "dpi",
       .value = "N",
       .help = "Pixels an inch, or auto for those of the program that wrote the file. Default: 96",
       .bind = bind_dpi},
      {.name = "width",
       .value = "LEN",
       .help = "Scale the page to this width",
       .bind = [](const Given& given, Settings& s) { s.convert.width = given.length(); },
       .conflicts = kKeepingDocument},
      {.name = "height",
       .value = "LEN",
       .help = "Scale the page to this height; with --width, to fit both",
       .bind = [](const Given& given, Settings& s) { s.convert.height = given.length(); },
       .conflicts = kKeepingDocument},
      {.name = "fit-page",
       .value = "LEN",
       .help = "Make the page the bounds of the lines, plus this margin",
       .bind = [](const Given& given, Settings& s) { s.convert.fit_page = given.length(Sign::not_negative); },
       .conflicts = kKeepingDocument},
      {.name = "mirror",
       .value = "x|y",
       .help = "Mirror the drawing on its page: x swaps left and right",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.mirror = given.choice({Mirror::x, Mirror::y});
           },
       .conflicts = kKeepingDocument},
      {.name = "rotate",
       .value = "90|180|270",
       .help = "Turn the drawing and its page clockwise",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.rotation = given.choice({Rotation::by_90, Rotation::by_180, Rotation::by_270});
           },
       .conflicts = kKeepingDocument},
      {.name = "flip-y",
       .help = "Measure y upwards from the bottom edge of the page",
       .bind = [](const Given&, Settings& s) { s.convert.y_axis = YAxis::up; },
       .conflicts = kKeepingDocument},
      {.name = "origin",
       .value = "X,Y",
       .help = "Put the corner of the page here, or with center its centre at 0,0",
       .bind = [](const Given& given, Settings& s) { s.convert.origin = origin_of(given); },
       .conflicts = kKeepingDocument},
  };
  return kRows;
}

}  // namespace pathflat::cli
