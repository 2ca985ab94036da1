#include "pathflat/geometry/ellipse.h"

#include <doctest/doctest.h>

#include "support/random.h"

namespace pathflat::test {
namespace {

bool passes_through(const Ellipse& ellipse, Point p) {
  const Vector axis = unit_vector(ellipse.rotation);
  const Vector offset = p - ellipse.center;
  return std::abs(std::hypot(dot(axis, offset) / ellipse.radius_x, cross(axis, offset) / ellipse.radius_y) -
                  1) < 1e-9;
}

TEST_CASE("each constructor passes through its points") {
  Random random(20);
  for (int i = 0; i < 500; ++i) {
    const Point a = random.point();
    const Point b = random.point();
    const Point c = random.point();
    const double rotation = random.between(-7, 7);
    const double eccentricity = random.between(0.1, 0.99);

    const Ellipse focal = *Ellipse::from_foci(a, b, c);
    CHECK(passes_through(focal, c));
    CHECK(distance(focal.point(1), a) + distance(focal.point(1), b) ==
          doctest::Approx(distance(c, a) + distance(c, b)));

    const Ellipse smallest = *Ellipse::smallest_through(a, b, c);
    const double triangle = std::abs(cross(b - a, c - a)) / 2;
    CHECK(kPi * smallest.radius_x * smallest.radius_y == doctest::Approx(4 * kPi / std::sqrt(27) * triangle));

    const Ellipse shaped = *Ellipse::through(a, b, c, rotation, eccentricity);
    for (const Point p : {a, b, c}) CHECK((passes_through(smallest, p) && passes_through(shaped, p)));

    const Ellipse centered = *Ellipse::from_center(a, b, rotation, eccentricity);
    CHECK((centered.center == a && passes_through(centered, b)));
    for (const Ellipse& ellipse : {shaped, centered}) {
      CHECK(std::sqrt(1 - square(ellipse.radius_y / ellipse.radius_x)) == doctest::Approx(eccentricity));
      CHECK(std::abs(std::sin(ellipse.rotation - rotation)) < 1e-12);
    }
  }
}

TEST_CASE("a thin ellipse from its foci keeps its minor radius") {
  CHECK(Ellipse::from_foci({-1, 0}, {1, 0}, {0, 1e-9})->radius_y / 1e-9 == doctest::Approx(1));
  CHECK(Ellipse::from_foci({-1, 0}, {1, 0}, {0.5, 0})->radius_y == 0);
}

TEST_CASE("radii come out in order") {
  CHECK(*Ellipse::from_radii({1, 2}, 3, 4) == Ellipse{{1, 2}, 4, 3, kPi / 2});
}

TEST_CASE("impossible input gives an error value") {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  CHECK(Ellipse::from_radii({}, -1, 1).error() == GeometryError::negative_radius);
  CHECK(Ellipse::from_radii({nan, 0}, 1, 1).error() == GeometryError::not_finite);
  CHECK(Ellipse::from_foci({}, {1, 0}, {nan, 0}).error() == GeometryError::not_finite);
  CHECK(Ellipse::smallest_through({0, 0}, {1, 1}, {3, 3}).error() == GeometryError::collinear_points);
  CHECK(Ellipse::through({0, 0}, {0, 0}, {3, 1}, 0, 0.5).error() == GeometryError::collinear_points);
  CHECK(Ellipse::through({0, 0}, {1, 0}, {3, 1}, 0, 1).error() == GeometryError::bad_eccentricity);
  CHECK(Ellipse::from_center({}, {1, 0}, 0, nan).error() == GeometryError::bad_eccentricity);
}

}  // namespace
}  // namespace pathflat::test
