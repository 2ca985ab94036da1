#pragma once

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

struct Repeats {
  /// A line that lost something.
  struct Cut {
    std::uint32_t line = 0;
    Range pieces;  ///< What is left of it. The piece that runs over a closed line's start comes first.
  };

  std::vector<Cut> cuts;  ///< In the order of the lines.
  Polylines pieces;
  Polylines removed;
  std::size_t steps = 0;  ///< The work that it took.
};

/// Finds the stretches that lie on what is kept of earlier lines, or of the same line. Every removed point is
/// within `reach` of a kept one. Lines that only cross or touch are not cut. Throws Error at the step limit.
Repeats find_repeats(std::span<const Polyline> lines, double reach);

}  // namespace pathflat
