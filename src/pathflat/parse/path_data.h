#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// XAML adds F0 and F1. Avalonia also needs no first M, and reflects control points across other commands.
enum class PathDialect { svg, xaml, avalonia };

struct PathDataError {
  std::size_t offset = 0;  ///< In bytes, from 0.
  std::string cause;

  /// The warning, for the shape with this id, which may be empty.
  [[nodiscard]] std::string message(std::string_view id) const;
};

struct PathDataResult {
  std::optional<FillRule> fill_rule;
  std::optional<PathDataError> error;
};

/// XAML draws a straight line for a tiny chord, and for a radius that is tiny beside the chord.
EndpointArc with_xaml_rules(EndpointArc arc);

/// The bounds of the contours that have no segment. In XAML they count, as in the icon frame "M0,0 M24,24".
Box empty_figure_bounds(PathView path, const Affine& m = {});

/// Adds the contours of the path data to `out`, up to the first error.
PathDataResult parse_path_data(std::string_view text, PathDialect dialect, Path& out);

/// Adds a list of coordinate pairs as one contour, up to the first error. Less than two points add nothing.
std::optional<PathDataError> parse_point_list(std::string_view text, Closure closure, Path& out);

}  // namespace pathflat
