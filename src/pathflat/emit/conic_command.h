#pragma once

#include <optional>

#include "pathflat/emit/numbers.h"
#include "pathflat/geometry/arc.h"

namespace pathflat {

/// The arc with the fewest digits that reads back within `slack` of a conic whose weight is below 1.
std::optional<EndpointArc> shortest_arc(const Conic& conic, double slack);
/// As an A of SVG path data. The radii and the rotation are written as they are.
void write_arc_command(const EndpointArc& arc, const Rounding& rounding, TextBuffer& out);

/// Writes a rounded conic as SVG path data that, read back, is within `slack` of it: Q for a weight of 1, and
/// otherwise A, with a circle's radius where that will do. A conic too flat for any A becomes Q or lines.
void write_conic_command(const Conic& conic, const Rounding& rounding, double slack, TextBuffer& out);

}  // namespace pathflat
