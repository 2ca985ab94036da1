#pragma once

#include "pathflat/geometry/paths/polylines.h"

// Flattening with vertices on the curve. The tolerance must have been through `without_noise`.
namespace pathflat {

/// Appends the vertices after the curve's start.
inline void append_chords(const Line& line, double /*tolerance*/, std::vector<Point>& out) {
  out.push_back(line.end);
}
void append_chords(const Conic& conic, double tolerance, std::vector<Point>& out);
void append_chords(const Cubic& cubic, double tolerance, std::vector<Point>& out);
void append_chords(const ChordArc& arc, double tolerance, std::vector<Point>& out);

/// Appends the start and all further vertices of a contour under a map.
void append_chords(const Contour& contour, const Affine& m, double tolerance, std::vector<Point>& out);

/// One polyline for each drawn contour.
Polylines flatten(PathView path, const Affine& m, double tolerance);

}  // namespace pathflat
