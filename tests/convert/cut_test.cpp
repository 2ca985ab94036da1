#include <doctest/doctest.h>

#include "convert/converted.h"

namespace pathflat::test {
namespace {

using doctest::Approx;

TEST_CASE("cropping cuts at the page's edge, and says how much went") {
  const std::string body =
      R"(<path d="M-50 50H150" fill="none" stroke="red"/><rect x="200" width="10" height="10"/>
      <rect width="100" height="100"/>)";
  const Converted out(body, {.off_page = OffPageMode::crop, .removed_lines = RemovedLines::collect});
  REQUIRE(out.flat.shapes.size() == 2);
  CHECK(out.length(0) == 100);
  CHECK(out.area(1) == 10000);
  CHECK(out.flat.removed.cropped_length == Approx(140).epsilon(1e-4));
  CHECK(out.flat.removed.lines.size() == 3);
  CHECK(out.diagnostics.notes().empty());

  const Converted whole(body);
  CHECK(whole.flat.shapes.size() == 3);
  REQUIRE(whole.diagnostics.notes().size() == 1);
  CHECK(whole.diagnostics.notes()[0].count == 1);
  CHECK(whole.diagnostics.warnings().empty());
}

TEST_CASE("the page is what a viewer shows, which may be more than the view box") {
  Diagnostics diagnostics;
  const auto drawings =
      read(R"(<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" viewBox="0 0 100 100">
      <path d="M-500 50H500" fill="none" stroke="red"/></svg>)",
           {}, diagnostics);
  const FlatScene flat = convert(drawings[0].scene(), {.off_page = OffPageMode::crop}, diagnostics);
  CHECK(flat.lines.points == std::vector<Point>{{-50, 50}, {150, 50}});
}

TEST_CASE("a point far outside its clip does no harm") {
  const std::string clip = R"(<clipPath id="c"><rect width="100" height="100"/></clipPath>)";
  const Converted line(
      clip + R"svg(<path d="M-1e18-1e18L1e18 1e18" fill="none" stroke="red" clip-path="url(#c)"/>)svg");
  CHECK(line.flat.lines.points == std::vector<Point>{{0, 0}, {100, 100}});

  const std::string band = clip + R"svg(<path d="M10 90V-1e18H30V90z" clip-path="url(#c)"/>)svg";
  CHECK(Converted(band).area(0) == Approx(1800));
  CHECK(Converted(band, {.clip = ClipMode::keep}).coverage({20, 1}) == 1);
  CHECK_THROWS_AS(Converted(band, {.clip = ClipMode::ignore}), Error);
}

TEST_CASE("a fill that encloses nothing is no shape once the stroke is apart from it") {
  const std::string perforation =
      R"(<path d="M10 50H90M10 60L50 70L90 60L50 70" stroke="red" stroke-dasharray="10"/>)";
  for (const StrokeMode strokes : {StrokeMode::dashes, StrokeMode::outline}) {
    CHECK(Converted(perforation, {.strokes = strokes}).flat.shapes.size() == 1);
  }
  // The loops of a figure of eight have no signed area between them, but they are painted.
  const Converted eight(R"(<path d="M10 90H90M10 10L30 30V10L10 30z" stroke="red"/>)",
                        {.strokes = StrokeMode::outline});
  CHECK(eight.lines(0).size() == 1);
  CHECK(eight.coverage({13, 20}) == 1);

  const Converted cut(R"svg(<clipPath id="c"><rect width="50" height="100"/></clipPath>
      <path d="M10 50H90" stroke="red" clip-path="url(#c)"/>)svg");
  REQUIRE(cut.flat.shapes.size() == 1);
  CHECK(cut.length(0) == 40);
}

TEST_CASE("options that cannot work together are refused") {
  const auto is_refused = [](const ConvertOptions& options) {
    try {
      const Converted out("", options);
    } catch (const Error& error) {
      return error.cause() == Error::Cause::options;
    }
    return false;
  };
  CHECK(is_refused({.to = CurveKind::cubics, .max_segment = Length{1}}));
  CHECK(is_refused({.clip = ClipMode::keep, .overlaps = OverlapMode::trim}));
  CHECK(is_refused({.clip = ClipMode::keep, .join = Length{1}}));
  CHECK_FALSE(is_refused({.clip = ClipMode::keep, .fills = FillMode::polygons}));
}

}  // namespace
}  // namespace pathflat::test
