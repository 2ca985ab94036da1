#include "pathflat/pathflat.h"

#include <doctest/doctest.h>

#include <ostream>

namespace pathflat::test {
namespace {

TEST_CASE("a drawing is read once, and converted as often as needed") {
  Diagnostics diagnostics;
  const Drawing drawing =
      read(
          R"(<svg viewBox="0 0 8 6"><g id="cut"><rect id="r" width="4" height="3"/></g><text/><text/></svg>)",
          {}, diagnostics)
          .at(0);
  REQUIRE(diagnostics.warnings().size() == 1);
  CHECK(diagnostics.warnings()[0].count == 2);

  const FlatDrawing flat = convert(drawing, {}, diagnostics);
  const FlatDrawing::Shape shape = flat.shape(0);
  CHECK((shape.id == "r" && shape.layer == "cut" && shape.polylines.at(0).closed));
  CHECK(shape.polylines[0].points[2] == Point{4, 3});
  CHECK(flat.view_box().max == Point{8, 6});
  CHECK(write(convert(drawing, {.y_axis = YAxis::up}, diagnostics), {.format = OutputFormat::path}) ==
        "M0 6L4 6L4 3L0 3Z\n");
}

TEST_CASE("errors tell bad input from bad options") {
  Diagnostics diagnostics;
  const auto failure = [&](const char* text, const ConvertOptions& options) {
    try {
      convert(read(text, {}, diagnostics).at(0), options, diagnostics);
    } catch (const Error& error) {
      return std::pair(error.cause(), error.line());
    }
    return std::pair(Error::Cause::input, -1);
  };
  CHECK(failure("<svg>\n<g>\n</svg>\n</g>", {}) == std::pair(Error::Cause::input, 3));
  CHECK(failure("M0 0H1", {.tolerance = Length{-1}}) == std::pair(Error::Cause::options, 0));
}

TEST_CASE("converting in a document ignores the options that would move it") {
  Diagnostics diagnostics;
  CHECK(convert_in_document("<svg width='9' height='9'><path d='M0 0Q1 1 2 2'/></svg>", {},
                            {.y_axis = YAxis::up},
                            diagnostics) == "<svg width='9' height='9'><path d='M0 0L2 2'/></svg>");
}

}  // namespace
}  // namespace pathflat::test
