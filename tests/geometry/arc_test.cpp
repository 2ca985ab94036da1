#include "pathflat/geometry/arc.h"

#include <doctest/doctest.h>

#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

constexpr std::array kPlaces{0.0, 0.13, 0.5, 0.77, 1.0};

bool is_normalised(const Arc& arc) {
  const auto& [center, major, minor, rotation] = arc.ellipse;
  return major >= minor && minor >= 0 && rotation >= 0 && rotation < kPi &&
         (major > minor || rotation == 0) && arc.start_angle >= 0 && arc.start_angle < kTurn &&
         std::abs(arc.sweep) <= kTurn;
}

TEST_CASE("normalising keeps the points, and is idempotent") {
  Random random(10);
  for (int i = 0; i < 1000; ++i) {
    Arc arc = random.arc();
    if (i % 3 == 0) arc.ellipse.radius_x *= -1;
    if (i % 4 == 0) arc.ellipse.radius_y *= -1;
    const Arc normal = arc.normalized();
    CHECK(is_normalised(normal));
    CHECK(normal.normalized() == normal);
    for (const double t : kPlaces) CHECK(distance(normal.point(t), on_arc(arc, t)) < 1e-11);
  }
}

TEST_CASE("transforming then evaluating equals evaluating then transforming") {
  Random random(11);
  for (int i = 0; i < 1000; ++i) {
    const Arc arc = random.arc();
    const Affine m = random.affine();
    const Arc mapped = arc.transformed(m);
    const Conic conic{random.point(), random.point(), random.point(), random.log_between(0.1, 5)};
    CHECK(is_normalised(mapped));
    for (const double t : kPlaces) {
      CHECK(distance(mapped.point(t), m * on_arc(arc, t)) < 1e-10);
      CHECK(distance(conic.transformed(m).point(t), m * on_conic(conic, t)) < 1e-10);
    }
  }
}

TEST_CASE("the minor radius of a needle survives a map to full accuracy") {
  const Arc needle{{{}, 1e4, 1e-4, 0.7}, 0, 1};
  const Ellipse turned = needle.transformed(Affine::rotate_degrees(33) * Affine::scale(-3, 3)).ellipse;
  CHECK(turned.radius_x / 3e4 == doctest::Approx(1).epsilon(1e-14));
  CHECK(turned.radius_y / 3e-4 == doctest::Approx(1).epsilon(1e-14));
  CHECK(needle.transformed({1, 2, 2, 4, 0, 0}).ellipse.radius_y == 0);
}

TEST_CASE("each choice of size and direction gives its own arc between two points") {
  // The chord of 60 on a circle of 50 leaves the centre 40 to one side.
  const double small = 2 * std::asin(0.6);
  const auto arc = [](ArcSize size, Direction direction) {
    return *Arc::from_endpoints({{20, 100}, {80, 100}, 50, 50, 0, size, direction});
  };
  const auto check = [](const Arc& found, double center_y, double sweep) {
    CHECK(distance(found.ellipse.center, {50, center_y}) < 1e-12);
    CHECK(found.sweep == doctest::Approx(sweep));
  };
  check(arc(ArcSize::small, Direction::clockwise), 140, small);
  check(arc(ArcSize::small, Direction::counterclockwise), 60, -small);
  check(arc(ArcSize::large, Direction::clockwise), 60, kTurn - small);
  check(arc(ArcSize::large, Direction::counterclockwise), 140, small - kTurn);
}

TEST_CASE("endpoint form goes there and back") {
  Random random(12);
  for (int i = 0; i < 500; ++i) {
    const Arc arc{{random.point(), random.between(5, 50), random.between(5, 50), random.between(-7, 7)},
                  random.between(-7, 7),
                  random.between(-6, 6)};
    const Arc back = *Arc::from_endpoints(arc.to_endpoints());
    for (const double t : kPlaces) CHECK(distance(back.point(t), on_arc(arc, t)) < 1e-8);
  }
}

TEST_CASE("endpoint arcs follow SVG's rules for bad radii") {
  const Arc grown =
      *Arc::from_endpoints({{10, 50}, {90, 50}, -4, 2, 0, ArcSize::small, Direction::clockwise});
  CHECK(grown.ellipse.radius_x == doctest::Approx(40));
  CHECK(distance(grown.point(0.5), {50, 30}) < 1e-12);
  const Arc straight = *Arc::from_endpoints({{0, 0}, {6, 8}, 0, 5});
  CHECK(straight.length() == doctest::Approx(10));
  CHECK(distance(straight.point(1), {6, 8}) < 1e-12);
  CHECK(Arc::from_endpoints({{1, 1}, {1, 1}, 5, 5}).error() == GeometryError::coincident_points);
  CHECK(Arc::from_endpoints({{1, 1}, {2, 1}, kInfinity, 5}).error() == GeometryError::not_finite);
}

TEST_CASE("an arc of radius 1e10 keeps its sagitta") {
  const auto arc = ChordArc::from_endpoints(
      {{0, 0}, {1000, 0}, 1e10, 1e10, 0, ArcSize::small, Direction::counterclockwise});
  CHECK(arc.value().point(0.5).y / (square(500) / 2e10) == doctest::Approx(1).epsilon(1e-6));
}

TEST_CASE("length, bounds, tangent, part and reverse") {
  // The complete elliptic integral E(k^2 = 3/4) is 1.2110560275684595.
  CHECK(Arc{{{}, 2, 1, 0.3}, 0.4, -kTurn}.length() == doctest::Approx(8 * 1.2110560275684595).epsilon(1e-12));
  CHECK(Arc{{{}, 3, 0, 0}, 1, kTurn}.length() == doctest::Approx(12).epsilon(1e-12));
  Random random(13);
  for (int i = 0; i < 200; ++i) {
    const Arc arc = random.arc();
    Box sampled;
    for (const Point p : sample(arc, 1e-4)) sampled.include(p);
    CHECK(distance(arc.bounds().min, sampled.min) + distance(arc.bounds().max, sampled.max) < 3e-4);
    CHECK(length(arc.tangent(0.3) - (on_arc(arc, 0.3 + 1e-6) - on_arc(arc, 0.3 - 1e-6)) / 2e-6) < 1e-5);
    CHECK(distance(arc.part(0.2, 0.6).point(0.25), on_arc(arc, 0.3)) < 1e-11);
    CHECK(distance(arc.reversed().point(0.25), on_arc(arc, 0.75)) < 1e-11);
    CHECK(is_normalised(arc.reversed()));
  }
}

TEST_CASE("arcs are cut from an ellipse in every way") {
  const Ellipse ellipse{{1, 2}, 5, 3, 0.4};
  const Point start = ellipse.point(1);
  const Point end = ellipse.point(3);
  const auto check = [&](const Result<Arc>& arc, double sweep) {
    CHECK(distance(arc->point(0), start) < 1e-12);
    CHECK(arc->sweep == doctest::Approx(sweep));
  };
  check(Arc::from_angle(ellipse, 1 - kTurn, 9), kTurn);
  check(Arc::from_point(ellipse, start, -2), -2);
  check(Arc::whole(ellipse, 1.0, Direction::counterclockwise), -kTurn);
  check(Arc::whole(ellipse, start, Direction::clockwise), kTurn);
  check(Arc::between(ellipse, start, end, ArcChoice::clockwise), 2);
  check(Arc::between(ellipse, start, end, ArcChoice::counterclockwise), 2 - kTurn);
  check(Arc::between(ellipse, start, end, ArcChoice::shorter), 2);
  check(Arc::between(ellipse, start, end, ArcChoice::longer), 2 - kTurn);
  check(Arc::between(ellipse, start, ellipse.point(6), ArcChoice::shorter), 5 - kTurn);
  check(Arc::through(ellipse, start, ellipse.point(2), end), 2);
  check(Arc::through(ellipse, start, ellipse.point(5), end), 2 - kTurn);
  check(Arc::away_from(ellipse, start, ellipse.point(2), end), 2 - kTurn);
  check(Arc::away_from(ellipse, start, ellipse.point(0), end), 2);
  CHECK(Arc::through(ellipse, start, start, end).error() == GeometryError::coincident_points);
  CHECK(Arc::from_point(ellipse, {1, 2}, 1).error() == GeometryError::point_off_ellipse);
  CHECK(Arc::from_point({{}, 1, 0}, {1, 0}, 1).error() == GeometryError::degenerate_ellipse);
}

TEST_CASE("the conics of an arc satisfy its ellipse's equation") {
  Random random(14);
  for (int i = 0; i < 500; ++i) {
    const Arc arc{{random.point(10), random.between(5, 50), random.between(5, 50), random.between(0, 7)},
                  random.between(0, 7),
                  i == 0 ? kTurn : random.between(-kTurn, kTurn)};
    const ConicExpansion conics = arc.to_conics();
    CHECK(conics.count == static_cast<std::size_t>(std::ceil(3 * std::abs(arc.sweep) / kTurn)));
    for (const Conic& conic : conics) {
      CHECK(conic.weight == doctest::Approx(std::cos(arc.sweep / 2 / static_cast<double>(conics.count))));
      for (const double t : kPlaces) {
        const Vector offset = on_conic(conic, t) - arc.ellipse.center;
        const Vector axis = unit_vector(arc.ellipse.rotation);
        CHECK(std::abs(square(dot(axis, offset) / arc.ellipse.radius_x) +
                       square(cross(axis, offset) / arc.ellipse.radius_y) - 1) < 1e-12);
      }
    }
  }
}

TEST_CASE("the parameter maps invert each other, and name the same point") {
  Random random(15);
  for (int i = 0; i < 1000; ++i) {
    Arc arc = random.arc();
    if (i % 100 == 0) arc.sweep = 0;
    const double t = i % 7 == 0 ? 1 : random.between(0, 1);
    const ConicParameter at = arc.to_conic_parameter(t);
    CHECK(std::abs(arc.from_conic_parameter(at) - t) < 1e-13);
    CHECK(distance(on_conic(arc.to_conics().pieces.at(at.piece), at.t), on_arc(arc, t)) < 1e-11);
  }
}

TEST_CASE("the halves of a split conic are the same curve") {
  const Conic conic{{0, 0}, {10, 20}, {30, 5}, 0.4};
  const auto [first, second] = conic.split(0.3);
  CHECK(distance(first.end, on_conic(conic, 0.3)) < 1e-13);
  Points joined = sample(first, 1e-5);
  const Points rest = sample(second, 1e-5);
  joined.insert(joined.end(), rest.begin(), rest.end());
  CHECK(hausdorff(sample(conic, 1e-5), joined) < 2e-5);
}

}  // namespace
}  // namespace pathflat::test
