#pragma once

#include "pathflat/geometry/areas/window.h"

// Lines keep their order and direction, and the piece that runs over a closed line's start comes first. What
// runs along an edge is seen. Both functions throw Error past the limits of complexity.
namespace pathflat {

/// Sets `out` to the pieces that are seen through the window, and returns how much of the lines they are.
Visibility cut_lines(const Window& window, const Polylines& lines, Polylines& out);

struct PartedLines {
  Polylines seen;
  std::vector<double> starts;  ///< For each that is seen, how far along its line it starts.
  Polylines hidden;
};
/// Hides what is inside the area of a level.
PartedLines hide_lines(const EdgeIndex& cover, std::uint32_t level, const Polylines& lines);

}  // namespace pathflat
