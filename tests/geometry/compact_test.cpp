#include "pathflat/geometry/lines/compact.h"

#include <doctest/doctest.h>

#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

Points compacted(const Path& path, double tolerance) {
  Points line;
  append_compact_chords(path.contour(0), {}, tolerance, line);
  return line;
}

void check_compact_guarantee(const Path& path, double tolerance) {
  const Points truth = sample(path.contour(0), kSampling * tolerance);
  const Points line = compacted(path, tolerance);
  CHECK((line.front() == truth.front() && line.back() == truth.back()));
  CHECK(hausdorff(truth, line) <= kMeasuringSlack * tolerance);
}

TEST_CASE("compact chains of cubics stay within the tolerance") {
  Random random(40);
  for (int i = 0; i < 250; ++i) {
    CAPTURE(i);
    Path path;
    Cubic last = random.cubic();
    path.move_to(last.start);
    for (int k = 0; k < 3; ++k) {
      path.append(last);
      last = random.cubic();
      last = last.transformed(Affine::translate(path.current_point() - last.start));
      if (i % 2 == 0) {
        last.control1 = last.start + (last.start - path.contour(0).points[3 * k + 2]);  // a smooth joint
      }
    }
    check_compact_guarantee(path, random.log_between(0.03, 30));
  }
}

TEST_CASE("compact random walks stay within the tolerance, though they jitter and double back") {
  Random random(41);
  for (int i = 0; i < 300; ++i) {
    CAPTURE(i);
    const Vector drift{random.between(0, 1), 0};
    const Affine spread =
        Affine::scale(random.log_between(0.05, 3), i % 3 == 0 ? 0 : random.log_between(0.05, 3));
    Path path;
    path.move_to({});
    for (int k = 0; k < 120; ++k) {
      path.line_to(path.current_point() + drift + spread * (random.point(1) - Point{}));
    }
    check_compact_guarantee(path, 1);
  }
}

TEST_CASE(
    "chords that straddle a circle save nearly 1 - 1 / sqrt 2 of the points, also for a dense polyline") {
  const double ideal = kPi / std::acos((100 - 0.01) / (100 + 0.01));
  Path exact;
  exact.add_ellipse({}, {100, 100});
  Path dense;
  dense.add_polyline(sample(Arc{{{}, 100, 100}, 0, kTurn}, 1e-5), Closure::open);
  for (const Path* path : {&exact, &dense}) {
    const auto count = static_cast<double>(compacted(*path, 0.01).size() - 1);
    CHECK(count >= ideal - 1);
    CHECK(count <= 1.03 * ideal + 1);
  }
}

TEST_CASE("corners stay exact, also in a densely sampled square") {
  const Points corners{{0, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 0}};
  Path path;
  path.move_to(corners[0]);
  for (std::size_t side = 1; side < corners.size(); ++side) {
    for (std::size_t i = 1; i <= 128; ++i) {
      path.line_to(lerp(corners[side - 1], corners[side], fraction(i, 128)));
    }
  }
  CHECK(compacted(path, 0.5) == corners);
}

Path path_through(const Points& points) {
  Path path;
  path.add_polyline(points, Closure::open);
  return path;
}

TEST_CASE("noise is no corner: a rounded circle takes about the points of a true one, at every tolerance") {
  Points ring;
  for (std::size_t i = 0; i <= 500; ++i) {
    const Vector exact = 40 * unit_vector(kTurn * fraction(i % 500, 500));
    ring.push_back({std::round(2 * exact.x) / 2, std::round(2 * exact.y) / 2});
  }
  const Path path = path_through(ring);
  for (const double tolerance : {1.0, 1.5, 2.0, 3.0, 5.0, 8.0, 12.0}) {
    CAPTURE(tolerance);
    const double room = tolerance - 0.36;  // what the rounding leaves
    const double ideal = kPi / std::acos((40 - room) / (40 + room));
    CHECK(static_cast<double>(compacted(path, tolerance).size() - 1) <= std::ceil(ideal) + 1);
    check_compact_guarantee(path, tolerance);
  }
}

TEST_CASE("a larger tolerance costs a rough line no more points, give or take one") {
  Random random(42);
  for (int i = 0; i < 10; ++i) {
    Points walk{{}};
    for (double heading = 0; walk.size() < 400; heading += random.between(-0.6, 0.6)) {
      walk.push_back(walk.back() + unit_vector(heading) + (random.point(0.3) - Point{}));
    }
    const Path path = path_through(walk);
    std::size_t fewest = walk.size();
    for (const double tolerance : {0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0}) {
      const std::size_t count = compacted(path, tolerance).size();
      CHECK(count <= fewest + 1);
      fewest = std::min(fewest, count);
    }
  }
}

TEST_CASE("the corners of rectangles and stars stay exact, however their sides are divided") {
  Random random(43);
  for (int i = 0; i < 60; ++i) {
    CAPTURE(i);
    const Affine m = Affine::rotate_degrees(random.between(0, 360));
    const Vector size{random.log_between(1.5, 50), random.log_between(1.5, 50)};
    Points corners{{}, {size.x, 0}, {size.x, size.y}, {0, size.y}};
    if (i % 2 == 1) {
      corners.clear();
      for (std::size_t k = 0; k < 10; ++k) {
        corners.push_back(Point{} + (k % 2 == 0 ? 20 : 9) * unit_vector(kTurn * fraction(k, 10)));
      }
    }
    corners.push_back(corners.front());
    for (Point& corner : corners) corner = m * corner;
    Points line{corners.front()};
    for (std::size_t side = 1; side < corners.size(); ++side) {
      const std::size_t steps = 1 + random.below(40);
      for (std::size_t k = 1; k < steps; ++k) {
        line.push_back(lerp(corners[side - 1], corners[side], fraction(k, steps)));
      }
      line.push_back(corners[side]);
    }
    CHECK(compacted(path_through(line), 1) == corners);
  }
}

}  // namespace
}  // namespace pathflat::test
