#include "cli/options/rows/rows.h"

namespace pathflat::cli {

Rows map_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "polygons",
       .help = "Make each fill valid polygons, with holes after their outer ring",
       .bind = [](const Given&, Settings& s) { s.convert.fills = FillMode::polygons; },
       .conflicts = kKeepingDocument},
      {.name = "mesh",
       .value = "triangles|convex",
       .help = "Add the faces of each area to JSON: triangles, or convex pieces. Implies --polygons",
       .bind =
           [](const Given& given, Settings& s) {
             s.convert.mesh = given.choice({MeshKind::triangles, MeshKind::convex});
             s.convert.fills = FillMode::polygons;
           }},
  };
  return kRows;
}

}  // namespace pathflat::cli
