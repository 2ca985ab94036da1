#include "pathflat/emit/csv/columns.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/formats.h"

namespace pathflat {
namespace {

/// In the order of CsvColumn.
constexpr std::string_view kNames[] = {
    "file", "key",     "shape",       "polyline",      "id", "layer", "fill",   "stroke", "closed", "hole",
    "text", "opacity", "fillOpacity", "strokeOpacity", "x",  "y",     "type",   "x0",     "y0",     "cx1",
    "cy1",  "cx2",     "cy2",         "weight",        "cx", "cy",    "degrees"};

}  // namespace

std::string_view name_of(CsvColumn column) { return kNames[static_cast<std::size_t>(column)]; }

std::span<const std::string_view> csv_column_names() { return kNames; }

std::vector<std::string> default_csv_columns(CurveKind kind, FillMode fills) {
  std::vector<std::string> names{"shape", "polyline"};
  if (kind == CurveKind::arcs) {
    names.insert(names.end(), {"type", "x0", "y0", "cx", "cy", "degrees"});
  } else if (kind != CurveKind::lines) {
    names.insert(names.end(), {"type", "x0", "y0", "cx1", "cy1", "cx2", "cy2", "weight"});
  }
  names.insert(names.end(), {"x", "y"});
  if (fills == FillMode::polygons) names.emplace_back("hole");
  return names;
}

std::vector<CsvColumn> parse_csv_columns(std::span<const std::string> names, CurveKind kind) {
  const auto known = std::span(kNames).first(
      kind == CurveKind::lines ? static_cast<std::size_t>(CsvColumn::type) : std::size(kNames));
  std::vector<CsvColumn> columns;
  for (const std::string& name : names) {
    const auto found = std::ranges::find(known, name);
    if (found == known.end()) {
      throw Error(Error::Cause::options, fmt::format("--columns has no column {}; choose from {}",
                                                     quote(name), quote_list(known, known.size())));
    }
    columns.push_back(static_cast<CsvColumn>(found - known.begin()));
  }
  return columns;
}

std::string csv_header(std::span<const CsvColumn> columns) {
  std::string header;
  for (const CsvColumn column : columns) (header += header.empty() ? "" : ",") += name_of(column);
  return header + '\n';
}

}  // namespace pathflat
