#include <algorithm>

#include "cli/options/rows/rows.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

void bind_merge_by(const Given& given, Settings& s) {
  const std::string name(trim(given.text()));
  if (name.empty() || name.find_first_of("*, ") != std::string::npos) {
    given.refuse("group, or the name of one attribute");
  }
  s.convert.merge_by = name;
  if (name == "group") return;
  for (std::vector<std::string>* carried : {&s.read.attributes, &s.write.attributes}) {
    if (std::ranges::find(*carried, name) == carried->end()) carried->push_back(name);
  }
}

void bind_geo(const Given& given, Settings& s) {
  constexpr std::string_view kWanted =
      "auto, or WEST,SOUTH,EAST,NORTH in degrees, which ,mercator may follow";
  s.convert.geo = Georeference{};
  if (equals_ignoring_case(trim(given.text()), "auto")) return;
  std::vector<std::string_view> parts = split(given.text(), ",");
  auto projection = GeoBounds::Projection::equirectangular;
  if (parts.size() == 5) {
    if (equals_ignoring_case(parts.back(), "mercator")) {
      projection = GeoBounds::Projection::mercator;
    } else if (!equals_ignoring_case(parts.back(), "equirectangular")) {
      given.refuse(kWanted);
    }
    parts.pop_back();
  }
  if (parts.size() != 4) given.refuse(kWanted);
  const auto degrees = [&](std::size_t index) {
    const auto number = length_from_text(parts[index]);
    if (!number || number->kind != Length::Kind::output_units) given.refuse(kWanted);
    return number->value;
  };
  s.convert.geo = Georeference{GeoBounds{degrees(0), degrees(1), degrees(2), degrees(3), projection}};
}

}  // namespace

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
      {.name = "merge-by",
       .value = "ATTRIBUTE",
       .help = "Make one shape of those with the same value of this attribute; or with 'group', of those in "
               "one group",
       .bind = bind_merge_by,
       .conflicts = kKeepingDocument},
      {.name = "min-size",
       .value = "LEN",
       .help = "Drop smaller specks, pinholes and lines. With --mesh convex, no piece is thinner and no edge "
               "shorter",
       .bind = [](const Given& given, Settings& s) { s.convert.min_size = given.length(); },
       .conflicts = kKeepingDocument},
      {.name = "geo",
       .value = "BOUNDS",
       .help = "Write longitude and latitude. The page's bounds are W,S,E,N or W,S,E,N,mercator; auto reads "
               "the file's",
       .bind = bind_geo,
       .needs = Feature::geography},
  };
  return kRows;
}

}  // namespace pathflat::cli
