#pragma once

#include "pathflat/geometry/paths/path.h"

// Each continues the last contour of `out` with lines and as few cubics as the tolerance allows.
namespace pathflat {

inline void append_cubics(const Line& line, double /*tolerance*/, Path& out) { out.append(line); }
inline void append_cubics(const Cubic& cubic, double /*tolerance*/, Path& out) { out.append(cubic); }
/// For a weight of at most 1.
void append_cubics(const Conic& conic, double tolerance, Path& out);
void append_cubics(const ChordArc& arc, double tolerance, Path& out);

}  // namespace pathflat
