#include <string>

#include "cli/options/rows/rows.h"

namespace pathflat::cli {

Rows output_rows() {
  static const std::string format_names =
      joined_names(formats(), "|", [](const Format& format) { return format.name; });
  static const std::string columns_help =
      "CSV columns, with commas between them, from " +
      joined_names(csv_column_names(), ", ", [](std::string_view name) { return name; });
  static const OptionSpec rows[] = {
      {.name = "output",
       .letter = 'o',
       .value = "PATH",
       .help = "A file, or a folder for several inputs. Default: standard output",
       .bind = [](const Given& given, Settings& s) { s.output = given.text(); },
       .conflicts = "in-place"},
      {.name = "format",
       .letter = 'f',
       .value = format_names,
       .help = "Output format. Default: from -o, else svg",
       .bind = [](const Given& given, Settings& s) { s.write.format = formats()[given.position()].id; }},
      {.name = "columns",
       .value = "LIST",
       .help = columns_help,
       .bind = [](const Given& given, Settings& s) { s.write.columns = given.names(); },
       .needs = Feature::columns},
      {.name = "attributes",
       .value = "LIST",
       .help = "Carry these attributes of a shape, or of its nearest ancestor, into JSON, GeoJSON or CSV; "
               "such as name,title,data-*",
       .bind = [](const Given& given,
                  Settings& s) { s.write.attributes = s.read.attributes = given.names(); },
       .needs = Feature::attributes},
      {.name = "dxf-entities",
       .value = "polylines|separate",
       .help =
           "Whole polylines, or LINE, ARC, CIRCLE and ELLIPSE, which more programs read. Default: polylines",
       .bind =
           [](const Given& given, Settings& s) {
             s.write.dxf_entities = given.choice({DxfEntities::polylines, DxfEntities::separate});
           },
       .needs = Feature::dxf_entities},
      {.name = "minify",
       .help = "The shortest spelling of the same picture",
       .bind = [](const Given&, Settings& s) { s.write.spelling = s.convert.spelling = Spelling::minified; },
       .conflicts = kKeepingDocument,
       .needs = Feature::minified_spelling},
      {.name = "keep-document",
       .help = "SVG to SVG: replace the curves and leave all else as it was",
       .bind = [](const Given&, Settings& s) { s.keep_document = true; }},
      {.name = "skip-empty",
       .help = "Write nothing for a drawing with no shapes",
       .bind =
           [](const Given&, Settings& s) {
             s.skip_empty = true;
             s.convert.empty = EmptyMode::quiet;
           },
       .conflicts = kKeepingDocument},
  };
  return rows;
}

}  // namespace pathflat::cli
