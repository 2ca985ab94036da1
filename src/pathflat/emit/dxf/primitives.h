#pragma once

#include "pathflat/scene/flat_scene.h"

// A contour as the simple curves that every reader of DXF knows.
namespace pathflat::dxf {

/// An Arc's radii are equal if it is circular, and its sweep is kTurn either way if it is whole. It runs
/// through the ends of its neighbours, so that CAD can chain them.
using Primitive = std::variant<Line, Arc, Cubic>;

/// In their order, and within the scene's slack for conics. Pieces of one circle or ellipse become one.
std::vector<Primitive> primitives_of(const FlatScene& scene, std::uint32_t contour);

/// For the numbers of a primitive that are not on the scene's grid.
Rounding fine_rounding(const FlatScene& scene);

}  // namespace pathflat::dxf
