#include <doctest/doctest.h>

#include <ostream>

#include "pathflat/pathflat.h"

namespace pathflat::test {
namespace {

/// The ids of the shapes that are left, one after another.
std::string ids_left(const ReadOptions& options, Diagnostics& diagnostics) {
  const std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">
    <linearGradient id="fade"><stop stop-color="white"/><stop offset="1"/></linearGradient>
    <rect id="p" width="9" height="9" fill="#fff"/>
    <g id="cut" fill="none" stroke="red">
      <path id="a" d="M1 1H2"/><path id="b" d="M1 2H2" stroke-opacity="0.5"/><path id="c" d="M1 3H2" stroke="blue"/>
    </g>
    <rect id="g" width="1" height="1" fill="url(#fade) white"/>
    <g id="fill=lime"><rect id="n" width="1" height="1"/></g>
    <rect id="l" width="1" height="1" fill="lime"/></svg>)";
  const FlatDrawing flat = convert(read(svg, options, diagnostics).at(0), {}, diagnostics);
  std::string ids;
  for (std::size_t i = 0; i < flat.shape_count(); ++i) ids += flat.shape(i).id;
  return ids;
}

std::string ids_left(const ReadOptions& options) {
  Diagnostics unheeded;
  return ids_left(options, unheeded);
}

TEST_CASE("exclude leaves out what select would keep, and wins over it") {
  CHECK(ids_left({.exclude = {"cut", "l"}}) == "pgn");
  CHECK(ids_left({.select = {"cut"}, .exclude = {"b"}}) == "ac");
}

TEST_CASE("a colour matches in any spelling and at any opacity, but never a gradient") {
  CHECK(ids_left({.exclude = {"fill=white"}}) == "abcgnl");
  CHECK(ids_left({.select = {"stroke=#F00"}}) == "ab");
  CHECK(ids_left({.select = {"stroke=rgba(255,0,0,0.5)", "p"}}) == "pb");
  CHECK(ids_left({.select = {"fill=none"}}) == "abc");
}

TEST_CASE("a name that looks like a colour is a name") { CHECK(ids_left({.select = {"fill=lime"}}) == "n"); }

TEST_CASE("a selection that covers nothing is an error, and such an exclusion gets a note") {
  CHECK_THROWS_WITH_AS(ids_left({.select = {"stroke=green"}}), doctest::Contains("#0000ff"), Error);
  CHECK_THROWS_WITH_AS(ids_left({.exclude = {"fill=whit"}}), doctest::Contains("not a colour"), Error);
  Diagnostics diagnostics;
  CHECK(ids_left({.exclude = {"cutt"}}, diagnostics) == "pabcgnl");
  CHECK(diagnostics.warnings().empty());
  REQUIRE(diagnostics.notes().size() == 1);
  CHECK(diagnostics.notes()[0].message.find("nearest names") != std::string::npos);
}

}  // namespace
}  // namespace pathflat::test
