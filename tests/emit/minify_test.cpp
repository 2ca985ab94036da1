#include <doctest/doctest.h>

#include "convert/converted.h"
#include "pathflat/base/format.h"
#include "pathflat/emit/emit.h"
#include "pathflat/emit/minify/short_number.h"
#include "pathflat/parse/path_data.h"
#include "support/distance.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

std::string respelled(const std::string& data, CurveKind kind, double tolerance, Spelling spelling) {
  const ConvertOptions options{.tolerance = Length{tolerance}, .to = kind, .spelling = spelling};
  const Converted converted("<path d='" + data + "'/>", options);
  std::string text = emit(converted.flat, {.format = OutputFormat::path, .spelling = spelling});
  text.pop_back();
  return text;
}

Points points_along_data(const std::string& data, std::size_t steps) {
  Path path;
  REQUIRE_FALSE(parse_path_data(data, PathDialect::svg, path).error);
  REQUIRE(path.contour_count() == 1);
  Points points{path.contour(0).start()};
  path.contour(0).for_each_segment([&]<class Curve>(const Curve& curve) {
    const std::size_t count = std::is_same_v<Curve, Line> ? 2 : steps;
    for (std::size_t i = 1; i <= count; ++i) points.push_back(curve.point(fraction(i, count)));
  });
  return points;
}

/// Segments of every kind, among them those that are nearly of another kind or nearly have a shorthand.
std::string mixed_path_data(Random& random, double tolerance) {
  const auto step = [&](double size) { return random.point(size) - Point{}; };
  const auto pair = [](Vector v) { return fmt::format(" {:.6f} {:.6f}", v.x, v.y); };
  std::string data = "M" + pair(step(50));
  for (int i = 0; i < 4; ++i) {
    const Vector to = step(random.log_between(tolerance, 20));
    const auto near = [&](Vector v) { return pair(v + step(tolerance)); };
    const double radius = length(to) / 2 * (1 + random.log_between(1e-6, 2));
    const std::string flags = fmt::format(" {} {}", random.below(2), random.below(2));
    const std::string commands[] = {
        "l" + pair(to),
        "q" + pair(step(10)) + pair(to) + "t" + pair(step(10)),
        "c" + pair(step(10)) + pair(step(10)) + pair(to) + "s" + pair(step(10)) + pair(step(10)),
        "c" + near(to / 3) + near(to / 2) + pair(to),
        "c" + near(0.5523 * to) + near(to + 0.4477 * perpendicular(to)) + pair(to + perpendicular(to)),
        "c" + near({0.5523 * to.x, 0}) + near({to.x, 0.4477 * to.y}) + pair(to),
        "a" + pair({radius, radius}) + " 0" + flags + pair(to),
        "a1 1 0 0 1" + pair(to) + "a1 1 0 0 1" + pair(-to),
        "a" + pair({radius, radius * random.between(0.4, 1)}) + " 33" + flags + pair(to),
    };
    data += commands[random.below(std::size(commands))];
  }
  return data + (random.below(2) == 0 ? "z" : "");
}

TEST_CASE("the tolerance holds for path data as it is written") {
  constexpr std::pair<CurveKind, std::string_view> kLetters[] = {
      {CurveKind::curves, "CSQTA"}, {CurveKind::curves, "CSQTA"},  {CurveKind::cubics, "CS"},
      {CurveKind::conics, "QTA"},   {CurveKind::quadratics, "QT"}, {CurveKind::arcs, "A"},
      {CurveKind::lines, ""}};
  Random random(31);
  for (std::size_t seed = 0; seed < 210; ++seed) {
    const auto [kind, letters] = kLetters[seed % std::size(kLetters)];
    const double tolerance = random.log_between(0.05, 1);
    const std::string data = mixed_path_data(random, tolerance);
    const Spelling spelling = seed % 5 == 0 ? Spelling::plain : Spelling::minified;
    const std::string written = respelled(data, kind, tolerance, spelling);
    INFO(data, " became ", written, " at ", tolerance);
    for (const char c : std::string_view("CSQTA")) {
      const bool is_used =
          written.find_first_of(std::string{c, static_cast<char>(c - 'A' + 'a')}) != std::string::npos;
      REQUIRE((!is_used || letters.find(c) != std::string_view::npos));
    }
    REQUIRE(farthest(points_along_data(data, 12), points_along_data(written, 200)) <= tolerance);
    REQUIRE(farthest(points_along_data(written, 12), points_along_data(data, 200)) <= tolerance);
  }
}

TEST_CASE("rounding does not add up along relative steps") {
  std::string data = "M1000 1000";
  for (int i = 0; i < 2000; ++i) data += i % 2 == 0 ? "l.1449 1.0449" : "l.1449-.9551";
  for (const CurveKind kind : {CurveKind::lines, CurveKind::curves}) {
    const std::string written = respelled(data, kind, 0.1, Spelling::minified);
    CHECK(written.size() < data.size());
    CHECK(distance(points_along_data(written, 1).back(), {1289.8, 1089.8}) <= 0.1);
  }
}

TEST_CASE("an arc with round numbers comes out as it went in") {
  for (const std::string data :
       {"M10 50A40 40 0 0 1 90 50", "M10 50A2.5 2.5 0 0 0 15 50", "M10 50A30 30 0 1 1 40 80",
        "M10 50A40 20 0 0 1 90 50", "M10 50A40 20 30 1 0 50 60",
        "M10 50A40 40 0 0 1 90 50A40 40 0 0 1 10 50Z"}) {
    CHECK(respelled(data, CurveKind::curves, 0.05, Spelling::plain) == data);
  }
}

TEST_CASE("minified path data takes each short form") {
  const auto minified = [](const std::string& data) {
    return respelled(data, CurveKind::curves, 0.01, Spelling::minified);
  };
  CHECK(minified("M100 100L100 101L102 101L2 3L4 0.5L100 100Z") == "M100 100v1h2L2 3 4 .5z");
  CHECK(minified("M20 20L20.5 20.5L20.25 20.75") == "m20 20 .5.5-.25.25");
  CHECK(minified("M20 20C21 25 27 21 28 24C29 27 34 31 35 25") == "M20 20c1 5 7 1 8 4s6 7 7 1");
  CHECK(minified("M20 20Q22 24 24 21Q26 18 29 22") == "M20 20q2 4 4 1t5 1");
  CHECK(minified("M20 20C22.76142 20 25 22.23858 25 25") == "M20 20a5 5 0 015 5");
  CHECK(minified("M20 20A12.5 12.5 0 0 1 45 20") == "M20 20a1 1 0 0125 0");
  CHECK(minified("M20.0004 20L23.0001 23.9996") == "m20 20 3 4");
}

TEST_CASE("a short number has no needless character") {
  const std::pair<double, std::string_view> cases[] = {{0, "0"},           {-0.5, "-.5"},   {100, "100"},
                                                       {12000, "12e3"},    {0.001, ".001"}, {1e-4, "1e-4"},
                                                       {-12.25, "-12.25"}, {1e300, "1e300"}};
  for (const auto& [value, text] : cases) CHECK(ShortNumber(value).text() == text);
  CHECK(ShortNumber(-0.004, Rounding(2)).text() == "0");
  CHECK(ShortNumber(0.3 - 0.1, Rounding(5)).text() == ".2");
}

}  // namespace
}  // namespace pathflat::test
