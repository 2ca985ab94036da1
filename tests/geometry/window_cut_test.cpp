#include "pathflat/geometry/areas/window_cut.h"

#include <doctest/doctest.h>

#include "pathflat/geometry/areas/polygons.h"
#include "support/distance.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

constexpr double kGrid = 1e-7;

/// On so few whole coordinates, lines often run along edges and through vertices.
Polylines scribble(Random& random, Closure closure) {
  Polylines lines;
  for (int i = 0; i < 8; ++i) {
    lines.points.push_back({static_cast<double>(random.below(6)), static_cast<double>(random.below(6))});
  }
  lines.finish(closure);
  return lines;
}

double distance_to_lines(Point p, const Polylines& lines) {
  double least = kInfinity;
  for (const Polyline line : lines) least = std::min(least, farthest({&p, 1}, line.points));
  return least;
}

bool has_odd_winding(Point p, const Polylines& rings) {
  double angle = 0;
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      angle += angle_between(ring.points[i - 1] - p, ring.points[i] - p);
    }
  }
  return std::lround(angle / kTurn) % 2 != 0;
}

TEST_CASE("a cut line keeps what is inside the window or on its edge, and nothing else") {
  Random random(70);
  for (int trial = 0; trial < 400; ++trial) {
    CAPTURE(trial);
    const Polylines rings = simplify(scribble(random, Closure::closed), FillRule::evenodd, kGrid);
    const Polylines lines = scribble(random, trial % 2 == 0 ? Closure::open : Closure::closed);
    Polylines seen;
    cut_lines(Window(rings, kGridSteps * kGrid), lines, seen);
    for (std::size_t i = 1; i < lines.points.size(); ++i) {
      const Line segment{lines.points[i - 1], lines.points[i]};
      for (int sample = 0; sample < 20; ++sample) {
        const Point p = segment.point(random.between(0.001, 0.999));
        const double clearance = distance_to_lines(p, rings);
        if (clearance > 2 * kGrid && clearance < 1000 * kGrid) continue;
        const bool is_shown = clearance <= 2 * kGrid || has_odd_winding(p, rings);
        REQUIRE((distance_to_lines(p, seen) < kGrid) == is_shown);
      }
    }
  }
}

TEST_CASE("a line across a comb keeps one piece in each tooth") {
  constexpr int kTeeth = 5000;
  Polylines comb;
  for (int i = 0; i <= 2 * kTeeth; ++i) comb.points.push_back({static_cast<double>(i), 1.0 + 2 * (i % 2)});
  comb.points.insert(comb.points.end(), {{2 * kTeeth, 0}, {0, 0}});
  comb.finish(Closure::closed);
  Polylines line;
  line.add({std::array<Point, 2>{{{0, 2}, {2 * kTeeth, 2}}}});
  Polylines seen;
  CHECK(cut_lines(Window(comb, kGrid), line, seen) == Visibility::partial);
  REQUIRE(seen.points.size() == 2 * kTeeth);
  CHECK(seen.size() == kTeeth);
  for (std::size_t i = 0; i < seen.points.size(); ++i) {
    REQUIRE(distance(seen.points[i], {static_cast<double>(i) + 0.5, 2}) < 1e-9);
  }
}

}  // namespace
}  // namespace pathflat::test
