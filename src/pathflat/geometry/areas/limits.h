#pragma once

#include <cstddef>

// What bounds the time and memory of an operation on areas. docs/limits.md lists these for users.
namespace pathflat::limits {

/// Crossings in one operation, beyond one for each edge. With the pieces below they fit in 1 GB.
constexpr std::size_t kAreaCrossings = 6'000'000;
/// The pieces that edges are divided into, beyond kAreaPiecesPerEdge for each.
constexpr std::size_t kAreaPieces = 16'000'000;
constexpr std::size_t kAreaPiecesPerEdge = 4;
/// Edges of clips or covering shapes that are tried against the lines of one shape.
constexpr std::size_t kCutSteps = 1'000'000'000;
/// Places where those lines are cut.
constexpr std::size_t kLineCuts = 2'000'000;

}  // namespace pathflat::limits
