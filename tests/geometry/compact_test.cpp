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

}  // namespace
}  // namespace pathflat::test
