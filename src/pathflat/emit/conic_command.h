#pragma once

#include "pathflat/emit/numbers.h"
#include "pathflat/geometry/conic.h"

namespace pathflat {

/// Writes a rounded conic as SVG path data that, read back, is within `slack` of it: Q for a weight of 1, and
/// otherwise A, with a circle's radius where that will do. A conic too flat for any A becomes Q or lines.
void write_conic_command(const Conic& conic, const Rounding& rounding, double slack, TextBuffer& out);

}  // namespace pathflat
