#include "pathflat/geometry/fit/greedy_beziers.h"

#include <doctest/doctest.h>

#include "pathflat/geometry/fit/follows_line.h"
#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

SmoothLine smooth_line_along(const Cubic& cubic, std::size_t steps) {
  SmoothLine line;
  for (std::size_t i = 0; i <= steps; ++i) {
    line.points.push_back(cubic.point(fraction(i, steps)));
    line.tangents.push_back(normalized(cubic.derivative(fraction(i, steps))));
  }
  return line;
}

TEST_CASE("curves that are fitted to a line stay within the tolerance of it, both ways") {
  Random random(29);
  for (int round = 0; round < 120; ++round) {
    SmoothLine line = smooth_line_along(random.cubic(), 8 + random.below(300));
    if (round % 2 == 0) line.straights = SmoothLine::Straights::welcome;
    const double tolerance = random.log_between(0.05, 2);
    const auto kind = static_cast<BezierKind>(round % 3);
    Path fitted;
    fitted.move_to(line.points.front());
    append_greedy_beziers(line, line.points.back(), kind, tolerance, fitted);
    CAPTURE(round);
    CHECK(fitted.current_point() == line.points.back());
    CHECK(hausdorff(sample(fitted.contour(0), kSampling * tolerance), line.points) <=
          kMeasuringSlack * tolerance);
  }
}

TEST_CASE("a line along one cubic gives one cubic") {
  const SmoothLine line = smooth_line_along({{0, 0}, {10, 60}, {70, 80}, {100, 0}}, 200);
  Path fitted;
  fitted.move_to(line.points.front());
  append_greedy_beziers(line, line.points.back(), BezierKind::cubics, 0.05, fitted);
  CHECK(PathView(fitted).segment_count() == 1);
}

TEST_CASE("no curve is proven to follow a line that it strays from") {
  Random random(30);
  int proven = 0;
  for (int round = 0; round < 400; ++round) {
    const Cubic drawn = random.cubic();
    Cubic other = drawn;
    other.control1 = other.control1 + (random.point(3) - Point{});
    other.control2 = other.control2 + (random.point(3) - Point{});
    const Points line = smooth_line_along(drawn, 2 + random.below(60)).points;
    if (!follows_line(std::span(&other, 1), line, 1)) continue;
    ++proven;
    CHECK(hausdorff(sample(other, kSampling), line) <= kMeasuringSlack);
  }
  CHECK(proven > 40);
}

TEST_CASE("quadratics hold the tolerance, and have no weights") {
  Random random(31);
  for (int round = 0; round < 100; ++round) {
    const double tolerance = random.log_between(0.02, 2);
    const Cubic cubic = random.cubic();
    const Arc arc = random.arc();
    const ChordArc chord_arc = ChordArc::from_center_form(arc);
    Path path;
    path.move_to(cubic.start);
    append_quadratics(cubic, tolerance, path);
    path.move_to(chord_arc.start);
    append_quadratics(chord_arc, tolerance, path);
    const double fine = kSampling * tolerance;
    const std::array truths{sample(cubic, fine), sample(arc, fine)};
    for (std::size_t i = 0; i < truths.size(); ++i) {
      CAPTURE(round);
      CHECK(hausdorff(truths[i], sample(path.contour(i), fine)) <= kMeasuringSlack * tolerance);
      path.contour(i).for_each_segment([]<class Curve>(const Curve& curve) {
        if constexpr (std::is_same_v<Curve, Conic>) CHECK(curve.weight == 1);
        CHECK(!std::is_same_v<Curve, Cubic>);
      });
    }
  }
}

}  // namespace
}  // namespace pathflat::test
