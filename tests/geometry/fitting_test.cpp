#include <doctest/doctest.h>

#include "pathflat/geometry/fit/conic_band.h"
#include "pathflat/geometry/fit/conic_fit.h"
#include "pathflat/geometry/fit/to_conics.h"
#include "pathflat/geometry/fit/to_cubics.h"
#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

Path as_conics(const Cubic& cubic, double tolerance) {
  Path path;
  path.move_to(cubic.start);
  append_conics(cubic, tolerance, path);
  return path;
}

Path as_cubics(const Arc& arc, double tolerance) {
  Path path;
  path.move_to(arc.point(0));
  append_cubics(ChordArc::from_center_form(arc), tolerance, path);
  return path;
}

template <class Curve>
void check_fit(const Curve& curve, const Path& fitted, double tolerance) {
  const Points truth = sample(curve, kSampling * tolerance);
  const Points output = sample(fitted.contour(0), kSampling * tolerance);
  CHECK(std::max(farthest(truth, output), farthest(output, truth)) <= kMeasuringSlack * tolerance);
}

TEST_CASE("cubics become conics within the tolerance, smooth at their joints") {
  Random random(30);
  for (int i = 0; i < 200; ++i) {
    CAPTURE(i);
    const Cubic cubic = random.cubic();
    const double tolerance = random.log_between(0.03, 3);
    const Path conics = as_conics(cubic, tolerance);
    check_fit(cubic, conics, tolerance);
    Vector heading;
    conics.contour(0).for_each_segment([&]<class Curve>(const Curve& curve) {
      if constexpr (std::is_same_v<Curve, Conic>) {
        CHECK((curve.weight > 0 && curve.weight <= 1));
        CHECK(std::abs(cross(heading, normalized(curve.control - curve.start))) < 1e-3);
        heading = normalized(curve.end - curve.control);
      } else {
        heading = {};  // a line stands only where the cubic is straight or has a cusp
      }
    });
  }
}

TEST_CASE("the band proof fails just below the measured distance, and mostly holds a little above it") {
  Random random(32);
  int fitted = 0;
  int proven = 0;
  for (int i = 0; i < 600; ++i) {
    CAPTURE(i);
    const double from = random.between(0, 0.7);
    const Cubic cubic = random.cubic().part(from, from + 0.3);
    Conic conic = fit_conic(cubic).conic;
    if (conic.start == conic.end) continue;
    if (i % 2 == 0) conic.weight = random.between(0.2, 1);
    const Points a = sample([&](double t) { return cubic.point(t); }, 300);
    const Points b = sample([&](double t) { return conic.point(t); }, 300);
    const double measured = std::max(farthest(a, b), farthest(b, a));
    const double sampling = 1e-4 * distance_to_segment(conic.control, conic.start, conic.end);
    if (measured < 10 * sampling || measured < 1e-9) continue;
    CHECK(!lies_in_band(cubic, conic, measured - sampling));
    ++fitted;
    proven += lies_in_band(cubic, conic, 1.3 * measured) ? 1 : 0;
  }
  CHECK(2 * proven > fitted);
}

TEST_CASE("a cubic that stands for a quarter circle is one conic, and one that is a parabola has weight 1") {
  const auto only_weight = [](const Path& path) {
    REQUIRE(PathView(path).segment_count() == 1);
    return path.contour(0).points[2].x;
  };
  const double handle = 400 * (std::sqrt(2) - 1) / 3;
  CHECK(only_weight(as_conics({{100, 0}, {100, handle}, {handle, 100}, {0, 100}}, 0.03)) ==
        doctest::Approx(std::sqrt(0.5)).epsilon(1e-3));
  CHECK(only_weight(as_conics({{0, 0}, {20, 60}, {50, 60}, {90, 0}}, 1e-6)) == 1);
}

TEST_CASE("a flat ellipse becomes lines that reach its turning points") {
  Path path;
  path.move_to({0, 0});
  append_conics(ChordArc::from_center_form({{{}, 5, 0}, kPi / 2, kTurn}), 0.1, path);
  const Points line = sample(path.contour(0), 1);
  REQUIRE(line.size() == 4);
  CHECK(distance(line[1], {-5, 0}) + distance(line[2], {5, 0}) < 1e-12);
}

TEST_CASE("arcs become cubics within the tolerance") {
  Random random(31);
  for (int i = 0; i < 300; ++i) {
    CAPTURE(i);
    const Arc arc = random.arc();
    const double tolerance = random.log_between(0.003, 10);
    check_fit(arc, as_cubics(arc, tolerance), tolerance);
  }
}

TEST_CASE("a quarter circle is one cubic down to the least possible radial error, 1.96e-4") {
  const Arc quarter{{{}, 1000, 1000}, 0, kPi / 2};
  CHECK(as_cubics(quarter, 0.197).contour(0).verbs.size() == 1);
  CHECK(as_cubics(quarter, 0.195).contour(0).verbs.size() == 2);
}

}  // namespace
}  // namespace pathflat::test
