#include "pathflat/geometry/fit/to_arcs.h"

#include <doctest/doctest.h>

#include "pathflat/geometry/fit/circular_arc.h"
#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

constexpr Rounding kFineForArcs(9);

Path fitted_arcs(const Path& path, double tolerance, const Rounding& rounding = kFineForArcs) {
  Path out;
  out.move_to(rounding(path.contour(0).start()));
  ArcFitter(rounding).append(path.contour(0), {}, tolerance - rounding.error(), out);
  return out;
}

/// From nothing but the ends and the angle of each arc.
Points sample_lines_and_arcs(const Path& path, double error) {
  Points all{path.contour(0).start(), path.contour(0).start()};
  path.contour(0).for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, ChordArc>) {
      const double sweep = sweep_of(curve);
      CHECK(std::abs(sweep) <= kPi);
      const Point center = lerp(curve.start, curve.end, 0.5) +
                           perpendicular(curve.end - curve.start) / (2 * std::tan(sweep / 2));
      const double radius = distance(center, curve.start);
      const Points arc =
          sample(Arc{{center, radius, radius, 0}, angle_of(curve.start - center), sweep}, error);
      all.insert(all.end(), arc.begin(), arc.end());
    }
    all.push_back(curve.end);
  });
  return all;
}

void check_arc_guarantee(const Path& path, const Points& truth, double tolerance, const Rounding& rounding) {
  const Path arcs = fitted_arcs(path, tolerance, rounding);
  CHECK(arcs.current_point() == rounding(path.current_point()));
  CHECK(hausdorff(truth, sample_lines_and_arcs(arcs, kSampling * tolerance)) <= kMeasuringSlack * tolerance);
}

/// Every other time, as coarse as the tolerance allows.
Rounding rounding_for_round(int round, double tolerance) {
  return round % 2 == 0 ? kFineForArcs : Rounding::within(0.9 * tolerance);
}

std::string spelled_verbs(const Path& path) {
  std::string verbs;
  for (const Verb verb : path.contour(0).verbs) verbs += verb == Verb::arc ? 'A' : 'L';
  return verbs;
}

Path through_points(const Points& points) {
  Path path;
  path.add_polyline(points, Closure::open);
  return path;
}

TEST_CASE("arcs for chains of cubics stay within the tolerance, rounding included") {
  Random random(60);
  for (int i = 0; i < 200; ++i) {
    CAPTURE(i);
    Path path;
    Cubic cubic = random.cubic();
    path.move_to(cubic.start);
    path.append(cubic);
    path.cubic_to(cubic.end + (cubic.end - cubic.control2), random.point(),
                  i % 3 == 0 ? cubic.start : random.point());
    const double tolerance = random.log_between(0.05, 30);
    check_arc_guarantee(path, sample(path.contour(0), kSampling * tolerance), tolerance,
                        rounding_for_round(i, tolerance));
  }
}

TEST_CASE("arcs for circles and ellipses stay within the tolerance") {
  Random random(61);
  for (int i = 0; i < 200; ++i) {
    CAPTURE(i);
    const Arc arc = random.arc();
    Path path;
    path.move_to(ChordArc::from_center_form(arc).start);
    path.append(ChordArc::from_center_form(arc));
    const double tolerance = random.log_between(0.05, 10);
    check_arc_guarantee(path, sample(arc, kSampling * tolerance), tolerance,
                        rounding_for_round(i, tolerance));
  }
}

TEST_CASE("arcs for polylines that jitter, spiral and double back stay within the tolerance") {
  Random random(62);
  for (int i = 0; i < 200; ++i) {
    CAPTURE(i);
    const double jitter = random.log_between(0.001, 1);
    const double bend = random.log_between(0.002, 1);
    const double step = random.log_between(0.1, 3);
    Points line{random.point()};
    Point on_curve = line[0];
    double heading = 0;
    for (int k = 0; k < 120; ++k) {
      heading += random.below(60) == 0 ? kPi : bend * random.between(0.5, 1);
      on_curve = on_curve + step * unit_vector(heading);
      line.push_back(on_curve + (random.point(jitter) - Point{}));
    }
    Points truth;
    for (std::size_t k = 0; k < 4 * (line.size() - 1); ++k) {
      truth.push_back(lerp(line[k / 4], line[k / 4 + 1], fraction(k % 4, 4)));
    }
    truth.push_back(line.back());
    check_arc_guarantee(through_points(line), truth, 1, rounding_for_round(i, 1));
  }
}

TEST_CASE("a polygon for a circle is two arcs, with any number of sides") {
  for (const auto& [radius, sides] : {std::pair{50.0, 200U}, {50.0, 201U}, {1.0, 23U}}) {
    Points ring = sample([r = radius](double t) { return Point{} + r * unit_vector(kTurn * t); }, sides);
    ring.back() = ring.front();
    CHECK(spelled_verbs(fitted_arcs(through_points(ring), 0.1)) == "AA");
  }
}

TEST_CASE("true arcs of one circle are joined, and sides stay lines") {
  Path pill;
  pill.add_rectangle({{0, 0}, {30, 10}}, {5, 5});
  const Path arcs = fitted_arcs(pill, 0.1);
  CHECK(spelled_verbs(arcs) == "LALA");
  arcs.contour(0).for_each_segment([]<class Curve>(const Curve& curve) {
    CHECK(distance(curve.start, curve.end) == doctest::Approx(std::is_same_v<Curve, Line> ? 20 : 10));
  });
}

TEST_CASE("a line keeps its ends where a curve or a dense polyline goes on smoothly") {
  Path exact;
  exact.move_to({0, 0});
  exact.line_to({50, 0});
  exact.cubic_to({55.5, 0}, {60, 4.5}, {60, 10});
  exact.line_to({60, 40});
  for (const Path& path : {exact, through_points(sample(exact.contour(0), 0.01))}) {
    const Path arcs = fitted_arcs(path, 0.1);
    REQUIRE(spelled_verbs(arcs) == "LAL");
    CHECK(arcs.contour(0).points[1] == Point{50, 0});
    CHECK(arcs.contour(0).points[5] == Point{60, 10});
  }
}

TEST_CASE("a corner between two dense arcs stays exact") {
  Points line = sample([](double t) { return Point{20 * t, 20 * t * (1 - t)}; }, 50);
  for (std::size_t i = 1; i <= 50; ++i) line.push_back(line[i] + Vector{20, 0});
  const Points found = sample_lines_and_arcs(fitted_arcs(through_points(line), 0.1), 1);
  CHECK(std::ranges::count(found, Point{20, 0}) > 0);
}

TEST_CASE("an arc whose centre is out of reach is a line") {
  Path path;
  path.move_to({0, 0});
  path.arc_to({{0, 0}, {100, 0}, 1e9, 1e9, 0, ArcSize::small, Direction::clockwise});
  CHECK(spelled_verbs(fitted_arcs(path, 0.01)) == "L");
}

}  // namespace
}  // namespace pathflat::test
