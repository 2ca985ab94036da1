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
};

std::string_view name_of(CsvColumn column);

/// The names used when none are given.
std::vector<std::string> default_csv_columns(CurveKind kind, FillMode fills = FillMode::as_drawn);

/// Throws Error for a name that is not a column of that kind of output.
std::vector<CsvColumn> parse_csv_columns(std::span<const std::string> names, CurveKind kind);

std::string csv_header(std::span<const CsvColumn> columns);

}  // namespace pathflat
