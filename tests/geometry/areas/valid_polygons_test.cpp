#include "pathflat/geometry/areas/valid_polygons.h"

#include <doctest/doctest.h>

#include "geometry/areas/validity.h"

namespace pathflat::test {
namespace {

TEST_CASE(
    "any rings become valid polygons on any grid, within the error of rounding, and then stay as they are") {
  Random random(150);
  for (int trial = 0; trial < 600; ++trial) {
    CAPTURE(trial);
    const Polylines rings = awkward_rings(random, trial);
    const FillRule rule = random.below(2) == 0 ? FillRule::nonzero : FillRule::evenodd;
    const Rounding rounding(static_cast<int>(random.below(4)));
    const Polygons polygons =
        valid_polygons(rings, rule, rounding, trial % 5 == 0 ? InlineVertices::keep : InlineVertices::drop);
    REQUIRE(fault_of(polygons, rounding.scale()) == "");
    const double allowed = 1.01 * rounding.error();
    int wrong = 0;
    for (int sample = 0; sample < 30; ++sample) {
      const Point p = point_among_rings(random);
      if (clearance(p, rings) > allowed && winding_at(p, polygons.rings) != (fills(rings, rule, p) ? 1 : 0)) {
        ++wrong;
      }
    }
    for (const Line& edge : edges_in_steps(polygons.rings, 1e9)) {
      wrong +=
          clearance(Affine::scale(1e-9, 1e-9) * edge.point(random.between(0, 1)), rings) > allowed ? 1 : 0;
    }
    REQUIRE(wrong == 0);
    REQUIRE(valid_polygons(polygons.rings, rule, rounding, InlineVertices::drop).rings.points ==
            polygons.rings.points);
  }
}

TEST_CASE("valid rings keep their vertices and starts, also in line or a hair from an edge") {
  Polylines rings = ring_through({{5, 1}, {6, 4}, {4, 4}});  // a hole, 0.17 below the outline's slanted edge
  rings.add(ring_through({{12, 2}, {12, 9}, {6, 9}, {0, 9}, {0, 0}})[0]);
  const Polygons polygons = valid_polygons(rings, FillRule::evenodd, Rounding(0), InlineVertices::drop);
  CHECK(polygons.holes == std::vector{false, true});
  CHECK(
      polygons.rings.points ==
      std::vector<Point>{{12, 2}, {12, 9}, {6, 9}, {0, 9}, {0, 0}, {12, 2}, {5, 1}, {4, 4}, {6, 4}, {5, 1}});
}

TEST_CASE("rounding opens no crack between rings that lie against each other") {
  // Rounded, the middle of the slanted edge would come off it.
  Polylines rings = ring_through({{0, 0}, {30, 0}, {30, 10}});
  rings.add(ring_through({{0, 0}, {14, 14.0 / 3}, {0, 20}})[0]);
  CHECK(valid_polygons(rings, FillRule::nonzero, Rounding(0), InlineVertices::drop).rings.size() == 1);
}

}  // namespace
}  // namespace pathflat::test
