#pragma once

#include <cstddef>

// What bounds the work of a conversion. docs/reference/paint.md and limits.md list these for users.
namespace pathflat::limits {

/// Shapes of masks and patterns, as often as they are converted. Nesting multiplies them.
constexpr std::size_t kContentShapes = 1'000'000;
/// The points of all tiles under one shape.
constexpr double kTilePoints = 2e6;
/// The vertices that go into the polygon operations for one mask.
constexpr std::size_t kMaskVertices = 20'000'000;

// Vinyl cutters need a millimetre or two, and the knives of routers under ten.
constexpr double kOvercutMm = 100;
constexpr double kBladeMm = 25;

}  // namespace pathflat::limits
