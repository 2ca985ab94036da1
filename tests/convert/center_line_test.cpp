#include <doctest/doctest.h>

#include "convert/converted.h"
#include "pathflat/base/format.h"
#include "pathflat/geometry/areas/stroke.h"
#include "support/distance.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

constexpr double kPenTolerance = 0.1;
constexpr double kPenGrid = 1e-7;
const ConvertOptions kAutomatic{.tolerance = Length{kPenTolerance}, .strokes = StrokeMode::automatic};

/// How far a corner of what one area has beyond another lies from that other.
double farthest_beyond(const Polylines& area, const Polylines& other) {
  const Polylines beyond = combine(area, FillRule::nonzero, BooleanOp::subtract, other, kPenGrid);
  double worst = 0;
  for (const Point& p : beyond.points) {
    double nearest = kInfinity;
    for (const Polyline edge : other) nearest = std::min(nearest, farthest({&p, 1}, edge.points));
    worst = std::max(worst, nearest);
  }
  return worst;
}

/// The two-sided distance between what the first shape's stroke paints and the true stroke.
double worst_of_stroke(const std::string& body, const Converted& out) {
  const Converted truth(body, {.tolerance = Length{kPenTolerance / 25}, .strokes = StrokeMode::outline});
  const Polylines painted =
      stroke_area(to_path(out.lines(0)), out.style(0).pen, {}, kPenTolerance / 25, kPenGrid);
  return std::max(farthest_beyond(painted, truth.flat.lines), farthest_beyond(truth.flat.lines, painted));
}

std::string random_stroke(Random& random) {
  const auto point = [&] {
    const Point p = random.point(15);
    return fmt::format(" {:.2f} {:.2f}", 50 + p.x, 50 + p.y);
  };
  std::string data = "M" + point();
  for (std::uint64_t i = random.below(3); i < 3; ++i) {
    const std::uint64_t points = 1 + random.below(3);
    data += " LQC"[points];
    for (std::uint64_t j = 0; j < points; ++j) data += point();
  }
  if (random.below(3) == 0) data += 'z';
  const double width = random.log_between(0.3, 20);
  const char* const cap = std::array{"butt", "round", "square"}[random.below(3)];
  const char* const join = std::array{"miter", "round", "bevel"}[random.below(3)];
  return fmt::format(R"svg(<path d="{}" fill="none" stroke="red" stroke-width="{}" stroke-linecap="{}"
      stroke-linejoin="{}" transform="scale(1 {})"/>)svg",
                     data, width, cap, join, random.below(4) == 0 ? 1.05 : 1);
}

TEST_CASE("a centre line that auto keeps paints the true stroke") {
  constexpr std::uint64_t kSeeds = 100;
  std::uint64_t kept = 0;
  for (std::uint64_t seed = 0; seed < kSeeds; ++seed) {
    Random random(seed);
    const std::string body = random_stroke(random);
    const Converted out(body, kAutomatic);
    if (!out.style(0).stroke) continue;
    ++kept;
    CAPTURE(body);
    CHECK(worst_of_stroke(body, out) <= 1.08 * kPenTolerance);  // each of the two outlines has 4% of its own
  }
  CHECK(kept > 2 * kSeeds / 3);
}

TEST_CASE("a tiny circle under a wide pen stays round") {
  const std::string body = R"(<circle cx="50" cy="50" r="0.5" fill="none" stroke="red" stroke-width="100"/>)";
  for (const StrokeMode strokes : {StrokeMode::center, StrokeMode::automatic}) {
    const Converted out(body, {.tolerance = Length{kPenTolerance}, .strokes = strokes});
    REQUIRE(out.style(0).stroke);
    CHECK(out.style(0).pen.join == LineJoin::round);
  }
}

TEST_CASE("the default grows no spike at a tight bend, and keeps the miter of a true corner") {
  const Converted out(
      R"(<path d="M20 20H60a0.1 0.1 0 0 1 0.1 0.1V60L20 40" fill="none" stroke="red" stroke-width="10"/>)",
      {.tolerance = Length{kPenTolerance}});
  const Polylines edge = stroke_rings(to_path(out.lines(0)), out.style(0).pen, 0.001);
  double at_bend = 0;
  double lowest = 0;
  for (const Point p : edge.points) {
    if (p.x >= 60 && p.y <= 20.1) at_bend = std::max(at_bend, distance(p, {60, 20.1}));
    lowest = std::max(lowest, p.y);
  }
  CHECK(at_bend <= 5.1 + kPenTolerance);
  CHECK(lowest == doctest::Approx(60 + 5 / std::tan(std::atan2(40.1, 20) / 2)).epsilon(1e-4));
}

TEST_CASE("under an uneven scale, auto outlines only what one width cannot draw") {
  const Converted out(R"svg(<g transform="scale(4 1)" fill="none" stroke="red" stroke-width="2">
      <path d="M2 10H20"/><circle cx="12" cy="50" r="10"/></g>)svg",
                      kAutomatic);
  CHECK(out.diagnostics.warnings().empty());
  CHECK(out.style(0).pen.width == doctest::Approx(2));
  CHECK_FALSE(out.style(1).stroke);
  CHECK(out.area(1) == doctest::Approx(4 * kPi * (121 - 81)).epsilon(0.02));
}

TEST_CASE("auto outlines a stroke that a clip cuts, and no other") {
  const Converted out(R"svg(<clipPath id="c"><rect x="10" y="10" width="80" height="80"/></clipPath>
      <g clip-path="url(#c)" fill="none" stroke="red" stroke-width="4"><path d="M20 10H80"/><path d="M20 13H80"/></g>)svg",
                      kAutomatic);
  CHECK(out.area(0) == doctest::Approx(120));
  CHECK(out.style(1).stroke);
}

TEST_CASE("a corner that a loop comes back to keeps its miter") {
  for (const char* data :
       {"M80 50A30 30 0 1 0 20 50A30 30 0 1 0 80 50L50 50z", "M10 50H50C50 0 100 50 50 50V90"}) {
    const std::string body = fmt::format(R"(<path d="{}" fill="none" stroke="red" stroke-width="4"/>)", data);
    for (const StrokeMode mode : {StrokeMode::center, StrokeMode::automatic}) {
      const Converted out(body, {.tolerance = Length{kPenTolerance}, .strokes = mode});
      REQUIRE(out.style(0).stroke);
      CHECK(out.style(0).pen.join == LineJoin::miter);
      CHECK(out.style(0).pen.miter_limit == 4);
    }
  }
}

}  // namespace
}  // namespace pathflat::test
