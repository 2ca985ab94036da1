#include <doctest/doctest.h>

#include "geometry/areas/drawings.h"

namespace pathflat::test {
namespace {

TEST_CASE("a combined area holds the points that the operation says, and its edges lie on the given ones") {
  Random random(142);
  for (int trial = 0; trial < 800; ++trial) {
    CAPTURE(trial);
    const Polylines first = awkward_rings(random, trial);
    const Polylines second = awkward_rings(random, trial);
    const FillRule rule = random.below(2) == 0 ? FillRule::nonzero : FillRule::evenodd;
    const std::uint64_t operation = random.below(4);
    const double grid = grid_for(random.log_between(1e-12, 0.1));
    const Polylines result = combine(first, rule, static_cast<BooleanOp>(operation), second, grid);
    const auto distance_to_edges = [&](Point p) {
      return std::min(clearance(p, first), clearance(p, second));
    };
    int wrong = 0;
    for (int sample = 0; sample < 40; ++sample) {
      const Point p = point_among_rings(random);
      if (distance_to_edges(p) <= kGridSteps * grid) continue;
      const bool a = fills(first, rule, p);
      const bool b = fills(second, FillRule::nonzero, p);
      const bool expected[] = {a || b, a && b, a != b, a && !b};
      wrong += winding_at(p, result) != (expected[operation] ? 1 : 0) ? 1 : 0;
    }
    for (const Point p : result.points) wrong += distance_to_edges(p) > kGridSteps * grid ? 1 : 0;
    REQUIRE(wrong == 0);
  }
}

TEST_CASE("squares that touch at their corners are all kept") {
  Polylines boxes;
  for (const Box box : {Box{{1, 19}, {4, 23}}, Box{{2, 23}, {5, 24}}, Box{{0, 20}, {4, 23}},
                        Box{{3, 23}, {4, 24}}, Box{{1, 22}, {3, 26}}}) {
    boxes.add(ring_through({box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}})[0]);
  }
  const Polylines clip = ring_through({{1, 1}, {32, 1}, {32, 32}, {1, 32}});
  // From y = 19 on, the rows have 3, 0, 0, 2, 2, 2 and 2 cells.
  CHECK(area_of(combine(boxes, FillRule::evenodd, BooleanOp::intersect, clip, 1e-5)) == 11);
}

TEST_CASE("slanted tiles unite into one ring of four corners, with no crack") {
  Random random(143);
  for (int trial = 0; trial < 50; ++trial) {
    const Vector u = unit_vector(random.between(0, kTurn));
    const auto at = [&](double x, double y) { return Point{} + x * u + y * perpendicular(u); };
    std::vector<Polylines> bricks;
    for (int y = 0; y < 6; ++y) {
      const double joint = random.between(1, 5);
      bricks.push_back(ring_through({at(0, y), at(joint, y), at(joint, y + 1), at(0, y + 1)}));
      bricks.push_back(ring_through({at(joint, y), at(6, y), at(6, y + 1), at(joint, y + 1)}));
    }
    const Polylines wall = unite(bricks, 1e-5);
    REQUIRE(wall.points.size() == 5);
    REQUIRE(area_of(wall) == doctest::Approx(36));
  }
}

TEST_CASE("a deep pile of areas is united without meeting all of its crossings") {
  // Every two of these squares cross 8 times: 16 million in all, which is past the limit for one operation.
  constexpr int kSquares = 2000;
  std::vector<Polylines> pile;
  for (int i = 0; i < kSquares; ++i) {
    const Vector u = unit_vector(kPi / 2 * i / kSquares);
    pile.push_back(
        ring_through({Point{} + u, Point{} + perpendicular(u), Point{} - u, Point{} - perpendicular(u)}));
  }
  const Polylines star = unite(pile, 1e-8);
  CHECK(star.size() == 1);
  CHECK(star.points.size() == 8 * kSquares + 1);
  CHECK(area_of(star) == doctest::Approx(kPi).epsilon(1e-3));
}

TEST_CASE("a grid that is finer than doubles are far from the origin is no error") {
  const Polylines far = ring_through({{1e15, 0}, {1e15 + 800, 0}, {1e15, 800}});
  CHECK(area_of(simplify(far, FillRule::nonzero, 1e-9)) == doctest::Approx(320000));
}

}  // namespace
}  // namespace pathflat::test
