#pragma once

#include <vector>

#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/numeric/greedy.h"

namespace pathflat {

/// Searches for the longest chord from each vertex, and appends the vertices after the curve's start. Slow,
/// but no shape of curve misleads it.
template <class Curve>
[[gnu::noinline]] void append_greedy_chords(const Curve& curve, double tolerance, std::vector<Point>& out) {
  for_each_longest_piece(
      {tolerance}, [&](double t0, double t1) { return chord_error(curve, t0, t1); },
      [&](double /*t0*/, double t1) { out.push_back(curve.point(t1)); });
}

}  // namespace pathflat
