#pragma once

#include "pathflat/convert/common/context.h"

// --mesh convex with --min-size.
namespace pathflat {

/// The border of an area before it is thinned, and what is left of the tolerance for it.
struct ExactOutline {
  Polylines rings;
  double tolerance = 0;
};
using ExactOutlines = std::vector<ExactOutline>;

/// Makes each item's owner its place among them.
ExactOutlines exact_outlines(Items& items, const Context& context);

/// Gives each area, which is valid polygons by now, a mesh of pieces that a physics engine takes.
void make_solid_pieces(Items& items, const ExactOutlines& exact, const Context& context);

}  // namespace pathflat
