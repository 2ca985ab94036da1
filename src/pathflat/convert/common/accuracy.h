#pragma once

#include "pathflat/base/error.h"
#include "pathflat/convert/common/placement.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

/// How the tolerance is shared out. All lengths are in output units.
struct Accuracy {
  double tolerance = 0;
  Rounding rounding{0};
  double for_polygons = 0;  ///< For the grid on which clips cut.
  double for_conics = 0;    ///< For rounding a weight, and again for writing the conic as an SVG arc; or for
                            ///< spelling a circular arc.
  double for_curves = 0;    ///< All that is left.
  std::optional<double> max_segment{};
  double for_overlaps = 0;  ///< For the grid on which shapes are trimmed and welded, if they are.
  double for_machine = 0;   ///< For its steps, and for following arcs in single precision.
  double for_spelling = 0;  ///< The part of `for_conics` that is for a minified spelling.
  double for_regions = 0;   ///< For the grid on which regions are merged, and small parts go.
  double for_tool = 0;  ///< For what is added to finished tracks: an overcut, and the way of a drag knife.
  double for_uncrossing = 0;  ///< For mending polygons whose curves cross.

  /// The same in coordinates that are drawn `scale` times as large.
  [[nodiscard]] Accuracy under_scale(double scale, CurveKind kind) const;
};

[[noreturn]] inline void refuse_options(const std::string& message) {
  throw Error(Error::Cause::options, message);
}

/// Throws Error if rounding leaves no room in the tolerance.
void check_precision(const Rounding& rounding, double tolerance);

Accuracy choose_accuracy(const Placement& placement, const ConvertOptions& options);

}  // namespace pathflat
