#include "pathflat/geometry/flatten.h"

#include <doctest/doctest.h>

#include "pathflat/base/error.h"
#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/kernel/cubic_kernel.h"
#include "pathflat/geometry/lines/kernel/proof.h"
#include "support/allocations.h"
#include "support/curves.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

template <class Curve>
Points flattened(const Curve& curve, double tolerance) {
  Points line{curve.point(0)};
  flatten(curve, tolerance, line);
  return line;
}

template <class Curve>
void check_guarantee(const Curve& curve, double tolerance) {
  const Points line = flattened(curve, tolerance);
  CHECK(line.back() == curve.point(1));
  CHECK(hausdorff(sample(curve, kSampling * tolerance), line) <= kMeasuringSlack * tolerance);
}

TEST_CASE("cubics stay within the tolerance, also at cusps, loops and reversals") {
  Random random(1);
  for (int i = 0; i < 1500; ++i) {
    CAPTURE(i);
    const Cubic cubic = random.cubic();
    check_guarantee(cubic, random.log_between(0.003, 30));
  }
}

TEST_CASE("a cubic of thousands of chords stays within the tolerance") {
  check_guarantee(Cubic{{0, 0}, {900, 40}, {-300, 700}, {500, 500}}, 1e-4);
}

TEST_CASE("arcs stay within the tolerance, from circles to needles") {
  Random random(2);
  for (int i = 0; i < 800; ++i) {
    CAPTURE(i);
    const Arc arc = random.arc();
    check_guarantee(arc, random.log_between(0.003, 30));
  }
}

TEST_CASE("conics of any positive weight stay within the tolerance") {
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    CAPTURE(i);
    const Conic conic{random.point(), random.point(), random.point(),
                      i % 5 == 0 ? 1 : random.log_between(0.05, 10)};
    check_guarantee(conic, random.log_between(0.01, 10));
  }
}

TEST_CASE("the chord bounds are never below the measured distance") {
  Random random(4);
  for (int i = 0; i < 400; ++i) {
    const double t0 = random.between(0, 0.5);
    const double t1 = random.between(0.5, 1);
    const auto check = [&](const auto& curve) {
      const Points piece = sample([&](double s) { return curve.point(std::lerp(t0, t1, s)); }, 200);
      CHECK(farthest(piece, std::array{piece.front(), piece.back()}) <= chord_error(curve, t0, t1) + 1e-10);
    };
    check(random.cubic());
    check(ChordArc::from_center_form(random.arc()));
    check(Conic{random.point(), random.point(), random.point(), random.log_between(0.1, 5)});
  }
}

TEST_CASE("the proof in floats never passes a chord that strays, yet passes some within a thousandth of it") {
  Random random(8);
  int tight = 0;
  for (int i = 0; i < 100'000; ++i) {
    const Cubic shape =
        random.cubic().transformed(Affine::rotate_degrees(random.between(0, 360)) *
                                   Affine::scale(1, i % 3 == 0 ? random.log_between(1e-9, 1) : 1));
    const double h = random.log_between(1e-4, 1);
    const auto t0 =
        static_cast<float>(std::array{0.0, (1 - h) / 2, random.between(0, 1 - h)}[random.below(3)]);
    const auto t1 = static_cast<float>(t0 + h);
    // The curve is scaled so that the chord is about at the tolerance, which is 1.
    const double scale = std::min(random.between(0.9, 1.1) / chord_error(shape, t0, t1), 1e8);
    const Cubic cubic = shape.transformed(Affine::scale(scale, scale));
    const double error = chord_error(cubic, t0, t1);
    const kernel::Bound bound = kernel::bound_chord(kernel::motion_of(kernel::polynomial_of(cubic)), t0, t1);
    if (!(bound.height < bound.limit)) continue;
    if (error > 1) FAIL("chord ", i, " strays by ", error);
    tight += error > 0.999 ? 1 : 0;
  }
  CHECK(tight > 100);
}

TEST_CASE("a circle takes the least number of chords") {
  for (const double tolerance : {1.0, 0.1, 0.0005}) {
    const Points line = flattened(Arc{{{3, 4}, 40, 40}, 0, kTurn}, tolerance);
    CHECK(line.size() - 1 == static_cast<std::size_t>(std::ceil(kPi / std::acos(1 - tolerance / 40))));
  }
}

TEST_CASE("a parabola takes the chords that its curvature asks for") {
  // For y = x^2 on [-10, 10], the integral of sqrt(curvature) along the curve is that of sqrt 2 (1 + 4
  // x^2)^(-1/4).
  double integral = 0;
  for (int i = 0; i < 2000; ++i) {
    integral += 0.01 * std::sqrt(2) * std::pow(1 + 4 * square(-10 + 0.01 * (i + 0.5)), -0.25);
  }
  const double ideal = integral / std::sqrt(8 * 0.001);
  const auto count =
      static_cast<double>(flattened(Conic{{-10, 100}, {0, -100}, {10, 100}}, 0.001).size() - 1);
  CHECK(count >= ideal - 1);
  CHECK(count <= 1.04 * ideal);
}

TEST_CASE("every vector level gives the same bytes, for cubics alone or together") {
  Random random(5);
  for (int i = 0; i < 80; ++i) {
    std::vector<Cubic> cubics(random.below(3 * kCubicsAtOnce));
    for (Cubic& cubic : cubics) cubic = random.cubic();
    const double tolerance = random.log_between(0.0001, 100);
    Points alone;
    for (const Cubic& cubic : cubics) flatten(cubic, tolerance, alone);
    Points in_one_call;
    flatten(cubics, tolerance, in_one_call);
    CHECK(in_one_call == alone);
    for (const VectorLevel level : {VectorLevel::baseline, VectorLevel::avx2, VectorLevel::avx512}) {
      Points together;
      append_planned_chords(cubics, tolerance, std::min(level, best_vector_level()), together);
      CHECK(together == alone);
    }
  }
}

TEST_CASE("a contour is its segments in order, however long its runs of cubics are") {
  Random random(7);
  for (std::size_t run = 0; run <= 2 * kCubicsAtOnce + 1; ++run) {
    Path path;
    path.move_to(random.point());
    for (int part = 0; part < 2; ++part) {
      path.line_to(random.point());
      for (std::size_t i = 0; i < run; ++i) path.append(random.cubic());
    }
    Points one_by_one{path.contour(0).start()};
    path.contour(0).for_each_segment([&](const auto& curve) { append_chords(curve, 0.1, one_by_one); });
    CHECK(flatten(path, {}, 0.1).points == one_by_one);
  }
}

TEST_CASE("flattening into a reserved buffer allocates nothing") {
  Random random(6);
  Points line;
  const std::size_t at_start = allocation_count();
  line.reserve(100'000);
  const std::size_t reserved = allocation_count();
  for (int i = 0; i < 100; ++i) {
    flatten(random.cubic(), 0.01, line);
    flatten(random.arc(), 0.01, line);
    flatten(Conic{random.point(), random.point(), random.point(), random.log_between(0.1, 5)}, 0.01, line);
  }
  flatten(std::array{random.cubic(), random.cubic()}, 0.01, line);
  const std::size_t at_end = allocation_count();
  CHECK(reserved == at_start + 1);
  CHECK(at_end == reserved);
}

TEST_CASE("a tolerance that doubles cannot meet is an error") {
  const Cubic far{{1e12, 0}, {1e12, 5}, {1e12 + 5, 5}, {1e12 + 5, 0}};
  const double nan = std::numeric_limits<double>::quiet_NaN();
  for (const double tolerance : {1e-6, 0.0, -1.0, nan}) CHECK_THROWS_AS(flattened(far, tolerance), Error);
  CHECK_THROWS_AS(flattened(Cubic{{}, {nan, 0}, {}, {1, 1}}, 1), Error);
  Points unused;
  CHECK_THROWS_AS(flatten(std::array{Cubic{}, far}, 1e-6, unused), Error);
  CHECK_THROWS_AS(flattened(Conic{{}, {1, 0}, {1, 1}, 0}, 1), Error);
}

}  // namespace
}  // namespace pathflat::test
