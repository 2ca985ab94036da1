#include "pathflat/emit/csv/columns.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/attribute_names.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/formats.h"
#include "pathflat/scene/attributes.h"

namespace pathflat {
namespace {

/// In the order of CsvColumn.
constexpr std::string_view kCsvColumnNames[] = {
    "file", "key",     "shape",       "polyline",      "id", "layer", "fill",   "stroke", "closed", "hole",
    "text", "opacity", "fillOpacity", "strokeOpacity", "x",  "y",     "type",   "x0",     "y0",     "cx1",
    "cy1",  "cx2",     "cy2",         "weight",        "cx", "cy",    "degrees"};

CsvField field_named(std::string_view name, CurveKind kind, std::span<const std::string> wanted) {
  const auto known = std::span(kCsvColumnNames)
                         .first(kind == CurveKind::lines ? static_cast<std::size_t>(CsvColumn::type)
                                                         : std::size(kCsvColumnNames));
  if (const auto found = std::ranges::find(known, name); found != known.end()) {
    return {static_cast<CsvColumn>(found - known.begin())};
  }
  const bool is_prefixed = name.starts_with(kAttributePrefix) && clashes_with(kCsvColumnNames, name);
  const std::string_view attribute = name.substr(is_prefixed ? kAttributePrefix.size() : 0);
  if (any_asks_for(wanted, attribute) && !is_wildcard(attribute)) {
    return {CsvColumn::attribute, std::string(attribute)};
  }
  throw Error(Error::Cause::options,
              fmt::format("--columns has no column {}; choose from {}, or from --attributes", quote(name),
                          quote_list(known, known.size())));
}

}  // namespace

std::span<const std::string_view> csv_column_names() { return kCsvColumnNames; }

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

std::vector<CsvField> parse_csv_columns(std::span<const std::string> names, CurveKind kind,
                                        std::span<const std::string> wanted,
                                        std::span<const std::string> found) {
  std::vector<CsvField> fields;
  for (const std::string& name : names) fields.push_back(field_named(name, kind, wanted));
  const std::vector<CsvField> named = fields;
  const auto append = [&](const std::string& attribute) {
    if (!has_field_for(attribute, fields)) fields.push_back({CsvColumn::attribute, attribute});
  };
  for (const std::string& each : wanted) {
    if (!is_wildcard(each)) append(each);
    if (!is_wildcard(each) || has_field_for(each, named)) continue;
    for (const std::string& name : found) {
      if (asks_for(each, name)) append(name);
    }
  }
  return fields;
}

bool has_field_for(std::string_view wanted, std::span<const CsvField> fields) {
  return std::ranges::any_of(fields, [&](const CsvField& field) {
    return field.column == CsvColumn::attribute && asks_for(wanted, field.attribute);
  });
}

std::string csv_header(std::span<const CsvField> fields) {
  TextBuffer header;
  for (const CsvField& field : fields) {
    if (&field != fields.data()) header << ',';
    if (field.column == CsvColumn::attribute) {
      header << CsvText{name_beside(kCsvColumnNames, field.attribute)};
    } else {
      header << kCsvColumnNames[static_cast<std::size_t>(field.column)];
    }
  }
  return (header << '\n').take();
}

}  // namespace pathflat
