#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "pathflat/base/options.h"

namespace pathflat {

enum class CsvColumn {
  // The same for a whole polyline or contour.
  file,
  key,
  shape,
  polyline,
  id,
  layer,
  fill,
  stroke,
  closed,
  hole,
  text,
  opacity,
  fill_opacity,
  stroke_opacity,
  // The point, or the end of the segment.
  x,
  y,
  // Only for curves.
  type,
  x0,
  y0,
  cx1,
  cy1,
  cx2,
  cy2,
  weight,
  cx,
  cy,
  degrees,
  // Of --attributes, and the same for a whole shape.
  attribute,
};

struct CsvField {
  CsvColumn column;
  std::string attribute{};  ///< For that kind of column, the name in the input.
};

/// The names used when none are given.
std::vector<std::string> default_csv_columns(CurveKind kind, FillMode fills = FillMode::as_drawn);

/// The named columns, and then one for each of the `wanted` attributes that is not among them. A wildcard
/// that none of them matches stands for those of the `found` names that do. Throws Error for a name that is
/// no column of that kind of output.
std::vector<CsvField> parse_csv_columns(std::span<const std::string> names, CurveKind kind,
                                        std::span<const std::string> wanted,
                                        std::span<const std::string> found = {});

/// Whether one of the fields is an attribute that this name or wildcard asks for.
bool has_field_for(std::string_view wanted, std::span<const CsvField> fields);

std::string csv_header(std::span<const CsvField> fields);

}  // namespace pathflat
