#pragma once

#include <cstddef>

// What bounds the time and memory of an operation on areas. docs/reference/limits.md lists these for users.
namespace pathflat::limits {

/// Crossings in one operation, beyond one for each edge. With the pieces below they fit in 1 GB.
constexpr std::size_t kAreaCrossings = 6'000'000;
/// Crossings in all the operations that lay a drawing's fills on each other, beyond one for each edge. Past
/// kStackSample, the whole is estimated from the share of the edges that has been laid.
constexpr std::size_t kStackCrossings = 12'000'000;
constexpr std::size_t kStackSample = 500'000;
/// The pieces that edges are divided into, beyond kAreaPiecesPerEdge for each.
constexpr std::size_t kAreaPieces = 16'000'000;
constexpr std::size_t kAreaPiecesPerEdge = 4;
/// Edges of clips or covering shapes that are tried against the lines of one shape.
constexpr std::size_t kCutSteps = 1'000'000'000;
/// Places where those lines are cut.
constexpr std::size_t kLineCuts = 2'000'000;

}  // namespace pathflat::limits
