#pragma once

#include <cstddef>

// What bounds the work on masks and patterns. docs/reference/paint.md lists these for users.
namespace pathflat::limits {

/// Shapes of masks and patterns, as often as they are converted. Nesting multiplies them.
constexpr std::size_t kContentShapes = 1'000'000;
/// The points of all tiles under one shape.
constexpr double kTilePoints = 2e6;
/// The vertices that go into the polygon operations for one mask.
constexpr std::size_t kMaskVertices = 20'000'000;

}  // namespace pathflat::limits
