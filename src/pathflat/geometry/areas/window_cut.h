#pragma once

#include "pathflat/geometry/areas/window.h"

namespace pathflat {

/// Adds the pieces of the lines that are seen through the window, in their order and direction, and returns
/// how much of the lines they are. The piece that runs over a closed line's start comes first. Clipper is not
/// used, since it returns pieces in an order and direction of its own. Throws Error past the limits of
/// complexity.
Visibility cut_lines(const Window& window, const Polylines& lines, Polylines& out);

}  // namespace pathflat
