#pragma once

#include <optional>

#include "pathflat/geometry/lines/fewest_chords.h"

namespace pathflat {

/// In tolerances: a straight edge that is longer than this stays where it is, so that a level ledge stays
/// level.
constexpr double kLongStraightEdge = 20;

/// A dense line, and what is known of it. Indices are of its vertices, and ascend.
struct MarkedLine {
  std::span<const Point> points;
  std::span<const std::size_t> straight_edges{};  ///< The starts of those that stay.
  /// Where two straight edges meet, if all other vertices are known to be no corners.
  std::optional<std::span<const std::size_t>> joints{};
};

/// Sets `ends` to those of few chords that fit within the radius. The line's ends and corners are among them,
/// and each straight edge lies on a chord. Linear time.
void thin_line(const MarkedLine& line, double radius, std::vector<ChordEnd>& ends);

/// The starts of the edges that are longer than `least`, and no chords of a flattened curve.
std::vector<std::size_t> find_straight_edges(std::span<const Point> dense, double least, double most_sagitta);

}  // namespace pathflat
