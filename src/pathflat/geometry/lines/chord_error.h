#pragma once

#include "pathflat/geometry/paths/segment.h"

// Proven upper bounds on the Hausdorff distance between the piece [t0, t1] of a curve and its chord.
//
// Each bounds the distance from the curve to the chord. The other direction follows: the curve runs from one
// end of the chord to the other, so above every point of the chord lies a point of the curve.
namespace pathflat {

inline double chord_error(const Line& /*line*/, double /*t0*/, double /*t1*/) { return 0; }
double chord_error(const Conic& conic, double t0, double t1);
double chord_error(const Cubic& cubic, double t0, double t1);
double chord_error(const ChordArc& arc, double t0, double t1);

}  // namespace pathflat
