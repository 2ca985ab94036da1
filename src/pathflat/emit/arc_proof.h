#pragma once

#include <span>

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// How far what is written may be from the curves that it stands for.
struct Leeway {
  double distance = 0;
  double turn = kInfinity;  ///< The sine of the angle between their directions, at either end.
};

/// True only if the arc, as SVG reads it, and the run of conics and cubics are proven to be within the leeway
/// of each other, both ways. Their ends may differ by as much.
bool follows_arc(std::span<const Segment> run, const EndpointArc& arc, const Leeway& leeway);

}  // namespace pathflat
