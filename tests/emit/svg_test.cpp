#include <doctest/doctest.h>

#include "convert/converted.h"
#include "pathflat/emit/emit.h"

namespace pathflat::test {
namespace {

TEST_CASE("SVG output with kept masks and patterns cuts to the same geometry as its source") {
  const std::string body = R"svg(
      <pattern id="p" patternUnits="userSpaceOnUse" width="20" height="10"><rect width="7" height="6"/></pattern>
      <mask id="m" mask-type="alpha" maskUnits="userSpaceOnUse" x="10" y="10" width="50" height="30">
        <rect width="100" height="25"/><rect y="30" width="100" height="70" opacity=".5"/></mask>
      <rect width="100" height="100" fill="url(#p)" mask="url(#m)" transform="rotate(20)"/>
      <rect y="70" width="100" height="30" fill="url(#p)"/>)svg";
  const std::string written = emit(Converted(body, {.clip = ClipMode::keep}).flat, {});
  CHECK(written.find("<mask") != std::string::npos);
  const Converted source(body);
  const Converted again(written);
  int painted = 0;
  for (int i = 0; i < 400; ++i) {
    const int row = i / 20;
    const Point p{0.37 + 4.9 * (i % 20), 0.61 + 4.9 * row};
    REQUIRE(again.coverage(p) == source.coverage(p));
    painted += source.coverage(p) > 0 ? 1 : 0;
  }
  CHECK(painted > 20);
}

TEST_CASE("SVG output carries shape-rendering, also on an outlined stroke") {
  const std::string body = R"(<g shape-rendering="crispEdges"><path d="M1 1H9" stroke="red"/></g>)";
  for (const StrokeMode strokes : {StrokeMode::center, StrokeMode::outline}) {
    const std::string written = emit(Converted(body, {.strokes = strokes}).flat, {});
    CHECK(written.find(R"(shape-rendering="crispEdges")") != std::string::npos);
  }
}

}  // namespace
}  // namespace pathflat::test
