#include "pathflat/geometry/areas/stroke.h"

#include <doctest/doctest.h>

#include "geometry/areas/drawings.h"
#include "pathflat/geometry/areas/window.h"
#include "pathflat/geometry/lines/chords.h"
#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

TEST_CASE("with round caps and joins, a stroke is all that lies within half its width of the path") {
  constexpr double kTolerance = 0.05;
  Random random(50);
  for (int i = 0; i < 120; ++i) {
    CAPTURE(i);
    const Cubic cubic = random.cubic();
    Path path;
    path.move_to(cubic.start);
    path.append(cubic);
    for (int k = 0; k < i % 4; ++k) {
      path.line_to(path.current_point() + (random.point(i % 8 < 4 ? 60 : 3) - Point{}));
    }
    if (i % 3 == 0) path.close();
    const double radius = random.log_between(0.3, 50);
    const Polylines rings =
        stroke_area(path, {2 * radius, 4, LineCap::round, LineJoin::round}, {}, kTolerance, 1e-5);
    const Window area(rings, 0);
    const Points center = sample(path.contour(0), kSampling * kTolerance);

    int wrong = 0;
    for (int k = 0; k < 60; ++k) {
      const Point p = center[random.below(center.size())] +
                      radius * random.between(0.5, 1.3) * unit_vector(random.between(0, kTurn));
      const double depth = radius - farthest({&p, 1}, center);
      if (std::abs(depth) > kMeasuringSlack * kTolerance &&
          (depth > 0) != (area.visibility({p, p}) == Visibility::whole)) {
        wrong += area.visibility({p, p}) == Visibility::partial ? 0 : 1;
      }
    }
    // No vertex of the outline lies deep inside, as it would along a crack.
    for (const Point p : rings.points) {
      wrong += std::abs(radius - farthest({&p, 1}, center)) > kMeasuringSlack * kTolerance ? 1 : 0;
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("a cut miter is the whole miter, less what lies beyond its limit") {
  Random random(53);
  for (int i = 0; i < 200; ++i) {
    CAPTURE(i);
    const double half_angle = random.log_between(0.02, 1.4);
    const Vector leg = 500 * unit_vector(half_angle);
    Points corner{{-leg.x, -leg.y}, {0, 0}, {-leg.x, leg.y}};
    if (i % 2 == 0) std::ranges::reverse(corner);
    Path path;
    path.add_polyline(corner, Closure::open);
    const double width = random.between(1, 8);
    const double limit = random.between(1, 6);
    Path near;
    near.add_rectangle({{-1000, -1000}, {limit * width / 2, 1000}});
    const Polylines expected = combine(stroke_rings(path, {width, 1e6}, 0.01), FillRule::nonzero,
                                       BooleanOp::intersect, flatten(near, {}, 1), 1e-7);
    const Pen pen{.width = width, .miter_limit = limit, .long_miter = LongMiter::cut};
    const Polylines found = stroke_area(path, pen, {}, 0.01, 1e-7);
    CHECK(std::abs(area_of(combine(found, FillRule::nonzero, BooleanOp::exclusive_or, expected, 1e-7))) <
          1e-3);
  }
}

TEST_CASE("a line with detail finer than the tolerance gets a short outline within the tolerance") {
  constexpr double kTolerance = 0.04;
  Random random(52);
  for (int i = 0; i < 6; ++i) {
    CAPTURE(i);
    Points line{{0, 0}};
    for (int k = 0; k < 500; ++k) line.push_back(line.back() + (random.point(0.012) - Point{-0.006, 0}));
    Path path;
    path.add_polyline(line, i < 3 ? Closure::open : Closure::closed);
    const Pen pen{0.3, 4, static_cast<LineCap>(i % 3), LineJoin::round};
    const Polylines exact = simplify(stroke_rings(path, pen, kTolerance / 100), FillRule::nonzero, 1e-7);
    const Polylines outline = stroke_area(path, pen, {}, kTolerance, 1e-7);
    CHECK(2 * outline.points.size() < exact.points.size());
    double worst = 0;
    for (const Point p : outline.points) {
      if (!fills(exact, FillRule::nonzero, p)) worst = std::max(worst, clearance(p, exact));
    }
    for (const Point p : exact.points) {
      if (!fills(outline, FillRule::nonzero, p)) worst = std::max(worst, clearance(p, outline));
    }
    CHECK(worst <= 1.01 * kTolerance);
  }
}

TEST_CASE("a tangled stroke that is united in parts is what its rings fill at once, with no crack") {
  constexpr double kTolerance = 0.01;
  Random random(51);
  for (int i = 0; i < 36; ++i) {
    CAPTURE(i);
    Path path;
    path.move_to({});
    for (int k = 0; k < 60; ++k) {
      if (k % 10 == 5) path.cubic_to(random.point(3), random.point(3), random.point(3));
      path.line_to(random.point(3));
    }
    if (i % 2 == 0) path.close();
    const Pen pen{random.log_between(0.05, 2), 4, static_cast<LineCap>(i % 3),
                  static_cast<LineJoin>(i / 3 % 3)};
    const Polylines at_once = simplify(stroke_rings(path, pen, kTolerance), FillRule::nonzero, 1e-7);
    const Polylines in_parts = stroke_area(path, pen, {}, kTolerance, 1e-7);
    CHECK(area_of(in_parts) == doctest::Approx(area_of(at_once)).epsilon(1e-6));
    CHECK(in_parts.size() == at_once.size());
  }
}

}  // namespace
}  // namespace pathflat::test
