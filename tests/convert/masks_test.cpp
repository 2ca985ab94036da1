#include <doctest/doctest.h>

#include "convert/converted.h"
#include "pathflat/base/format.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

using doctest::Approx;

std::string masked_page(const std::string& content, const std::string& attributes = "") {
  return R"(<mask id="m" maskUnits="userSpaceOnUse" x="0" y="0" width="100" height="100" )" + attributes +
         ">" + content + R"svg(</mask><rect width="100" height="100" mask="url(#m)"/>)svg";
}

TEST_CASE("a cut mask lets through what its fills add up to") {
  struct Coat {
    Box box;
    int grey;
    double alpha;
  };
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const bool is_alpha = seed % 4 == 0;
    const auto cell = [&](std::uint64_t count) { return 10 * static_cast<double>(random.below(count)); };
    std::vector<Coat> fills;
    std::string content;
    for (int i = 0; i < 6; ++i) {
      const Point corner{cell(7), cell(7)};
      const Vector size{10 + cell(6), 10 + cell(6)};
      const int grey = std::array{0, 255, 255, 102}[random.below(4)];
      fills.push_back({Box::at(corner, size), grey, random.below(3) == 0 ? 0.5 : 1});
      content += fmt::format(
          R"svg(<rect x="{0}" y="{1}" width="{2}" height="{3}" fill="rgb({4},{4},{4})" opacity="{5}"/>)svg",
          corner.x, corner.y, size.x, size.y, grey, fills.back().alpha);
    }
    const Converted out(masked_page(content, is_alpha ? R"(mask-type="alpha")" : ""));
    CAPTURE(seed);
    CHECK(out.diagnostics.warnings().empty());
    for (int i = 0; i < 100; ++i) {
      const int row = i / 10;
      const Point middle{5 + 10.0 * (i % 10), 5 + 10.0 * row};
      double expected = 0;
      for (const Coat& fill : fills) {
        if (fill.box.touches({middle, middle})) {
          expected = std::lerp(expected, is_alpha ? 1 : fill.grey / 255.0, fill.alpha);
        }
      }
      REQUIRE(std::abs(out.coverage(middle) - expected) < 0.01);
    }
  }
}

TEST_CASE("a stroke in a mask cuts by its outline, and the mask's box cuts too") {
  const Converted out(R"svg(<mask id="m" maskUnits="userSpaceOnUse" x="0" y="0" width="50" height="100">
      <path d="M0 50H100" stroke="#fff" stroke-width="10"/></mask><rect width="100" height="100" mask="url(#m)"/>)svg");
  CHECK(out.area(0) == Approx(500));
}

TEST_CASE("black in a mask makes a gap in a line") {
  const Converted out(
      R"svg(<mask id="m" maskUnits="userSpaceOnUse"><rect width="100" height="100" fill="#fff"/>
      <rect x="40" y="40" width="20" height="20"/></mask><path d="M10 50H90" fill="none" stroke="red" mask="url(#m)"/>)svg");
  CHECK(out.lines(0).size() == 2);
  CHECK(out.length(0) == Approx(60));
}

TEST_CASE("a soft mask cuts where it is wholly transparent, with a warning") {
  const std::string fade = R"svg(id="g"><stop offset="0.2" stop-color="#fff"/><stop offset="0.6"/>)svg";
  const std::string content = R"svg(<rect width="100" height="100" fill="url(#g)"/>)svg";
  const Converted linear("<linearGradient " + fade + "</linearGradient>" + masked_page(content));
  CHECK(linear.area(0) == Approx(6000));
  CHECK(linear.warns("soft mask"));
  const Converted radial("<radialGradient " + fade + "</radialGradient>" + masked_page(content));
  CHECK(radial.area(0) == Approx(kPi * 900).epsilon(0.005));
}

TEST_CASE("masks are kept as definitions, or left out") {
  const std::string body = masked_page(R"(<circle cx="50" cy="50" r="10" fill="#fff"/>)");
  const Converted kept(body, {.clip = ClipMode::keep});
  CHECK(kept.area(0) == 10000);
  const FlatMask& mask = kept.flat.masks.at(kept.flat.hierarchy.groups.at(kept.flat.shapes[0].group).mask);
  const Polyline ring = kept.flat.lines[kept.flat.contents.at(mask.content).at(0).contours.begin];
  CHECK(signed_area(ring.points) == Approx(kPi * 100).epsilon(0.01));

  const Converted ignored(body, {.clip = ClipMode::ignore});
  CHECK(ignored.area(0) == 10000);
  CHECK(ignored.flat.masks.empty());
}

}  // namespace
}  // namespace pathflat::test
