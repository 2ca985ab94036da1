#include <doctest/doctest.h>

#include "convert/converted.h"
#include "pathflat/base/format.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

using doctest::Approx;

std::string tiled_square(const std::string& content,
                         const std::string& attributes = R"(width="10" height="10")") {
  return R"(<pattern id="p" patternUnits="userSpaceOnUse" )" + attributes + ">" + content +
         R"svg(</pattern><rect x="5" y="5" width="90" height="90" fill="url(#p)"/>)svg";
}

TEST_CASE("tiles cover what the pattern paints, under any map") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const Affine m = Affine::rotate_degrees(random.between(0, 360)) *
                     Affine::scale(random.between(1, 3), -random.between(1, 3));
    const Point corner{random.between(-3, 5), random.between(-3, 5)};
    const Box motif = Box::at(corner, {random.between(4, 12), random.between(4, 12)});
    const Converted out(
        tiled_square(fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}"/>)", corner.x, corner.y,
                                 motif.size().x, motif.size().y),
                     fmt::format(R"svg(width="10" height="8" patternTransform="matrix({} {} {} {} 0 0)")svg",
                                 m.a, m.b, m.c, m.d)));
    for (int i = 0; i < 100; ++i) {
      const Point p{random.between(0, 100), random.between(0, 100)};
      const Point in_pattern = *m.inverse() * p;
      const Point in_tile{wrap(in_pattern.x, 10), wrap(in_pattern.y, 8)};
      const bool is_painted = motif.touches({in_tile, in_tile}) && Box{{5, 5}, {95, 95}}.touches({p, p});
      CAPTURE(seed);
      REQUIRE(out.coverage(p) == (is_painted ? 1 : 0));
    }
  }
}

TEST_CASE("a hatch line that runs through many tiles is one line of two points") {
  const Converted out(tiled_square(R"(<path d="M-1 1l2-2M0 10L10 0M9 11l2-2" stroke="red"/>)"));
  REQUIRE(out.flat.shapes.size() == 1);
  // x + y = 20, 30 ... 180, of which the middle one is the square's diagonal.
  CHECK(out.flat.lines.size() == 17);
  CHECK(out.flat.lines.points.size() == 34);
  CHECK(out.length(0) == Approx(810 * std::numbers::sqrt2).epsilon(1e-4));
}

TEST_CASE("a grid is long lines, each there once") {
  for (const char* cell : {R"(<path d="M10 0H0V10" fill="none" stroke="red"/>)",
                           R"(<rect width="10" height="10" fill="none" stroke="red"/>)"}) {
    const Converted out(tiled_square(cell));
    CHECK(out.flat.lines.size() == 18);
    CHECK(out.flat.lines.points.size() == 36);
    CHECK(out.length(0) == Approx(18 * 90));
  }
}

TEST_CASE("stripes have no seams between their tiles") {
  const Converted out(tiled_square(R"(<rect y="1" width="10" height="3"/>)"));
  CHECK(out.flat.lines.size() == 9);
  CHECK(out.flat.lines.points.size() == 9 * 5);
  CHECK(out.area(0) == Approx(9 * 90 * 3));
}

TEST_CASE("a stroke with a pattern is tiles cut to its outline") {
  const Converted out(
      R"svg(<pattern id="p" patternUnits="userSpaceOnUse" width="10" height="10"><rect width="5" height="10"/>
      </pattern><path d="M0 50H100" stroke="url(#p)" stroke-width="4" stroke-opacity="0.5"/>)svg");
  REQUIRE(out.flat.shapes.size() == 1);
  CHECK(out.area(0) == Approx(200));
  CHECK(out.style(0).fill->color.alpha == 0.5);
}

TEST_CASE("tiles are counted before they are made") {
  const std::string dot = R"(<rect width="0.5" height="0.5"/>)";
  const Converted out(tiled_square(dot, R"svg(width="1" height="1" patternTransform="scale(0.01)")svg"));
  CHECK(out.warns("plain colour"));
  CHECK(out.area(0) == 8100);
  CHECK_THROWS_AS(Converted(tiled_square(dot, R"(width="1" height="1")"), {.max_points = 1000}), Error);
}

TEST_CASE("a kept pattern holds the tolerance at the size at which it is seen") {
  const Converted out(tiled_square(R"(<circle cx="0.5" cy="0.5" r="0.4"/>)",
                                   R"svg(width="1" height="1" patternTransform="scale(50)")svg"),
                      {.tolerance = Length{0.1}, .clip = ClipMode::keep});
  const Pattern& pattern = out.flat.palette.patterns.at(out.style(0).fill->pattern);
  const auto ring = out.flat.lines[out.flat.contents.at(pattern.content).at(0).contours.begin].points;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    CHECK(std::abs(distance(pattern.transform * lerp(ring[i - 1], ring[i], 0.5), {25, 25}) - 20) <= 0.1);
  }
}

}  // namespace
}  // namespace pathflat::test
