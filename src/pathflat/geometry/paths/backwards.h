#pragma once

#include "pathflat/geometry/paths/segment.h"

// The same curve from its end to its start, bit for bit.
namespace pathflat {

inline Line backwards(const Line& line) { return {line.end, line.start}; }
inline Conic backwards(const Conic& conic) { return {conic.end, conic.control, conic.start, conic.weight}; }
inline Cubic backwards(const Cubic& cubic) {
  return {cubic.end, cubic.control2, cubic.control1, cubic.start};
}
inline ChordArc backwards(const ChordArc& arc) {
  return {arc.end, arc.start, -arc.along, arc.across, arc.half_angle};
}

}  // namespace pathflat
