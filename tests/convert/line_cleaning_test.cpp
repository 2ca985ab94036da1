#include <doctest/doctest.h>

#include <ostream>

#include "pathflat/pathflat.h"

namespace pathflat::test {
namespace {

Drawing red_lines(const std::string& body) {
  Diagnostics unheeded;
  return read(R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="http://www.inkscape.org/namespaces/inkscape"
                 viewBox="0 0 100 100" fill="none" stroke="red">)" +
                  body + "</svg>",
              {}, unheeded)
      .at(0);
}

/// As path data, with a line for each shape.
std::string cleaned_lines(const std::string& body, ConvertOptions options, std::size_t warnings = 0) {
  Diagnostics diagnostics;
  options.tolerance = Length{0.1};
  const FlatDrawing flat = convert(red_lines(body), options, diagnostics);
  CHECK(diagnostics.warnings().size() == warnings);
  return write(flat, {.format = OutputFormat::path});
}

constexpr ConvertOptions kJoining{.join = Length{1}};
constexpr ConvertOptions kDroppingDuplicates{.duplicates = DuplicateMode::drop};

TEST_CASE("joined lines go to the earliest shape, and a gap is bridged") {
  CHECK(cleaned_lines(R"(<path d="M5 0H9"/><path d="M50 50H60M4.5 0H0"/><path d="M9 9V0"/>)", kJoining) ==
        "M0 0L4.5 0L5 0L9 0L9 9\nM50 50L60 50\n");
  CHECK(cleaned_lines(R"(<path d="M0 0H9V9"/><path d="M0 0V9H9"/>)", kJoining) == "M0 0L9 0L9 9L0 9Z\n");
}

TEST_CASE("lines of other paints, dashes or layers are neither joined nor duplicates") {
  for (const std::string attributes : {R"(stroke="blue")", R"(opacity="0.5")", R"(stroke-dasharray="1")",
                                       R"(i:groupmode="layer" i:label="score")"}) {
    CAPTURE(attributes);
    CHECK(cleaned_lines(R"(<path d="M0 0H9"/><g )" + attributes + R"(><path d="M0 0H9"/></g>)",
                        {.join = Length{1}, .duplicates = DuplicateMode::drop}) == "M0 0L9 0\nM0 0L9 0\n");
  }
}

TEST_CASE("joining lines of different widths gets a warning") {
  CHECK(cleaned_lines(R"(<path d="M0 0H9"/><path d="M9 0V9" stroke-width="3"/>)", kJoining, 1) ==
        "M0 0L9 0L9 9\n");
}

TEST_CASE("joined curves stay curves, also when reversed") {
  const std::string parts = R"svg(<path d="M0 0H10"/><path d="M0 0C0 5 5 10 10 10" transform="translate(10)"/>
                                  <path d="M30 30C30 20 25 10 20 10"/>)svg";
  CHECK(cleaned_lines(parts, {.to = CurveKind::cubics, .join = Length{1}}) ==
        "M0 0L10 0C10 5 15 10 20 10C25 10 30 20 30 30\n");
  const std::string half = R"(<path d="M0 10A10 10 0 0 1 20 10"/>)";
  CHECK(cleaned_lines(half + R"(<path d="M0 10A10 10 0 0 0 20 10"/>)",
                      {.to = CurveKind::conics, .join = Length{1}}) ==
        cleaned_lines(R"(<path d="M0 10A10 10 0 0 1 20 10A10 10 0 0 1 0 10Z"/>)", {.to = CurveKind::conics}));
}

TEST_CASE("joining changes no painted area") {
  CHECK(cleaned_lines(R"(<path d="M0 0H9" fill="red"/><path d="M9 0V9" fill="red"/>)", kJoining) ==
        "M0 0L9 0L9 9\n");
  CHECK(cleaned_lines(R"(<path d="M0 0H9V9" fill="red"/><path d="M9 9H5"/>)", kJoining) ==
        "M0 0L9 0L9 9\nM0 0L9 0L9 9L5 9\n");
  CHECK(cleaned_lines(R"(<g fill="red" stroke="none"><path d="M0 0H9V9"/><path d="M9 9H0V5L8.5 9"/></g>)",
                      kJoining) == "M0 0L9 0L9 9\nM9 9L0 9L0 5L8.5 9Z\n");
}

TEST_CASE("the common side of two boxes is dropped from the later stroke, but not from its fill") {
  const std::string boxes = R"(<path d="M0 0H9V9H0Z"/><path d="M9 0H18V9H9Z"/>)";
  CHECK(cleaned_lines(boxes, kDroppingDuplicates) == "M0 0L9 0L9 9L0 9Z\nM9 0L18 0L18 9L9 9\n");
  CHECK(cleaned_lines(R"(<g fill="white">)" + boxes + "</g>", kDroppingDuplicates) ==
        "M0 0L9 0L9 9L0 9Z\nM9 0L18 0L18 9L9 9Z\nM9 0L18 0L18 9L9 9\n");
}

TEST_CASE("a fill goes only if a later one repeats it as a whole") {
  const std::string ring = R"(<path d="M0 0H9V9H0ZM3 3V6H6V3Z"/>)";
  const std::string once = "M0 0L9 0L9 9L0 9ZM3 3L3 6L6 6L6 3Z\n";
  const std::string twice = R"(<path d="M3 6V3H6V6ZM9.05 0H0V9H9Z"/>)" + ring + "</g>";
  for (const std::string paint : {R"(<g fill="red">)", R"(<g fill="red" stroke="none">)"}) {
    CHECK(cleaned_lines(paint + twice, kDroppingDuplicates) == once);
  }
  CHECK(cleaned_lines(R"(<g fill="red" stroke="none">)" + ring + R"(<path d="M0 0H9V9H0Z"/></g>)",
                      kDroppingDuplicates) == once + "M0 0L9 0L9 9L0 9Z\n");
}

TEST_CASE("a curve that is drawn again backwards and in parts goes, whatever is written") {
  const std::string curve = R"(<path d="M0 0C80 0 0 80 80 80"/>)";
  const std::string again = R"(<path d="M80 80C40 80 40 60 40 40"/><path d="M40 40C40 20 40 0 0 0"/>)";
  for (ConvertOptions options :
       {ConvertOptions{}, {.vertices = VertexPlacement::compact}, {.to = CurveKind::conics}}) {
    const std::string once = cleaned_lines(curve, options);
    options.duplicates = DuplicateMode::drop;
    CHECK(cleaned_lines(curve + again, options) == once);
  }
}

TEST_CASE("the preview shows what was removed, only if anything was") {
  const Drawing drawing = red_lines(R"(<path d="M0 0H9"/><path d="M5 0H20"/>)");
  const std::string picture = preview(drawing, kDroppingDuplicates, "");
  CHECK(picture.find("M5 0L9 0\"") > picture.find("id=\"removed\""));
  CHECK(picture.find("M5 0L9 0\"") < picture.find("id=\"output\""));
  CHECK(preview(drawing, {}, "").find("removed") == std::string::npos);
}

}  // namespace
}  // namespace pathflat::test
