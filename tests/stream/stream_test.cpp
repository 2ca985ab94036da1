#include "pathflat/stream/stream.h"

#include <doctest/doctest.h>

#include "convert/converted.h"
#include "pathflat/base/format.h"
#include "pathflat/emit/emit.h"

namespace pathflat::test {
namespace {

/// Enough for several runs, with ids, groups, definitions and messages that span them.
Drawing many_shapes(const std::string& in_the_middle = "") {
  std::string zigzag = "M0 0";
  for (int i = 0; i < 200; ++i) zigzag += "h.1v.1";
  std::string body = R"svg(<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>
      <clipPath id="c"><rect width="200" height="90"/></clipPath><defs><path id="z" d=")svg" +
                     zigzag + R"(q5 0 5 5"/></defs>)";
  for (int i = 0; i < 40; ++i) {
    body += fmt::format(R"svg(
        <g id="twice{0}" clip-path="url(#c)" opacity=".5"><use href="#z" x="{1}" fill="url(#g)"/><use href="#z" y="{1}"/>
        <use href="#z" stroke="red" stroke-dasharray="{1}" transform="scale(1 3)"/></g>)svg",
                        i % 20, 3 * i + 1);
    if (i == 20 || i == 35) body += in_the_middle;
  }
  Diagnostics diagnostics;
  return read(on_page(body), {}, diagnostics).front();
}

std::string messages_of(const Diagnostics& diagnostics) {
  std::string text;
  for (const auto list : {diagnostics.warnings(), diagnostics.notes()}) {
    for (const Warning& warning : list) {
      text += fmt::format("{} {} {}\n", warning.line, warning.count, warning.message);
    }
  }
  return text;
}

TEST_CASE("a stream has the bytes and messages of a whole conversion, on any number of threads") {
  const Drawing drawing = many_shapes();
  for (const OutputFormat format : {OutputFormat::svg, OutputFormat::json, OutputFormat::csv}) {
    const ConvertOptions options{.clip = format == OutputFormat::svg ? ClipMode::keep : ClipMode::ignore};
    Diagnostics expected;
    const FlatScene flat = convert(drawing.scene(), options, expected);
    const std::string whole = emit(flat, {format});
    REQUIRE_FALSE(expected.warnings().empty());
    for (const unsigned threads : {1U, 3U}) {
      std::string bytes;
      int parts = 0;
      const auto sink = [&](std::string_view part) {
        bytes += part;
        ++parts;
      };
      Diagnostics diagnostics;
      const Statistics statistics = stream(drawing.scene(), options, {format}, {threads}, sink, diagnostics);
      CHECK(parts > 4);
      CHECK((bytes == whole));
      CHECK(messages_of(diagnostics) == messages_of(expected));
      CHECK(statistics.shapes == flat.shapes.size());
      CHECK(statistics.points_out == flat.point_count());
    }
  }
}

TEST_CASE("a stream stops at the first error in the drawing") {
  const Drawing drawing = many_shapes(R"(<path d="M0 0H1e30"/>)");
  for (const unsigned threads : {1U, 4U}) {
    Diagnostics diagnostics;
    int line = 0;
    try {
      stream(
          drawing.scene(), {.clip = ClipMode::keep}, {}, {threads}, [](std::string_view) {}, diagnostics);
    } catch (const Error& error) {
      line = error.line();
    }
    CHECK(line == 2 + 2 * 21);
  }
}

TEST_CASE("a stream counts all runs towards the limit, and lets its sink fail") {
  const Drawing drawing = many_shapes();
  Diagnostics diagnostics;
  CHECK_THROWS_AS(stream(
                      drawing.scene(), {.clip = ClipMode::keep, .max_points = 30'000}, {}, {3},
                      [](std::string_view) {}, diagnostics),
                  Error);
  CHECK_THROWS_AS(stream(
                      drawing.scene(), {.clip = ClipMode::keep}, {}, {3},
                      [](std::string_view) { throw Error("the disk is full"); }, diagnostics),
                  Error);
}

TEST_CASE("a large file is read alike on any number of threads") {
  constexpr int kPaths = 6000;
  std::string body = R"svg(<style>#p77{d:path("M1 1H9")}</style><use href="#p5000" x="1"/>)svg";
  for (int i = 0; i < kPaths; ++i) {
    body +=
        fmt::format("\n<path id='p{0}' d='M{0} 0{1:200}q5 0 5 5zm1 1h2{2}'/>", i, "", i == 4000 ? "?" : "");
  }
  const auto outcome = [](const std::string& content, unsigned threads) {
    Diagnostics diagnostics;
    try {
      const Drawing drawing = read(on_page(content), {.threads = threads}, diagnostics).front();
      return write(convert(drawing, {}, diagnostics), {}) + messages_of(diagnostics);
    } catch (const Error& error) {
      return fmt::format("error in line {}", error.line());
    }
  };
  const std::string alone = outcome(body, 1);
  CHECK(alone.find("4002 1 bad path data") != std::string::npos);
  CHECK((outcome(body, 3) == alone));
  const std::string malformed = body + "<g a='1' a='2'/>";
  for (const unsigned threads : {1U, 3U}) {
    CHECK(outcome(malformed + malformed, threads) == fmt::format("error in line {}", kPaths + 1));
  }
}

}  // namespace
}  // namespace pathflat::test
