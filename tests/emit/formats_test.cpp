#include "pathflat/emit/formats.h"

#include <doctest/doctest.h>

#include "pathflat/pathflat.h"

namespace pathflat::test {
namespace {

FlatDrawing converted_arch(const ConvertOptions& options) {
  Diagnostics diagnostics;
  return convert(read("M0 0Q5 9 10 0", {}, diagnostics).front(), options, diagnostics);
}

TEST_CASE("every format is found by its extensions, and writes each kind of curve that it lists") {
  for (const Format& format : formats()) {
    CAPTURE(format.name);
    CHECK(&format == &formats()[static_cast<std::size_t>(format.id)]);
    for (const std::string_view extension : format.extensions) {
      CHECK(format_for_extension(extension) == format.id);
    }
    for (const CurveKind kind : format.curves) {
      const ConvertOptions options = with_format_defaults({.to = kind}, format.id);
      CHECK_NOTHROW(validate_format(options, {.format = format.id}));
      CHECK(write(converted_arch(options), {.format = format.id}).ends_with('\n'));
    }
  }
  CHECK(format_for_extension(".NGC") == OutputFormat::gcode);
  CHECK(!format_for_extension(".png"));
}

TEST_CASE("a drawing that was converted for another format is refused") {
  CHECK_THROWS_AS(write(converted_arch({.unit = Unit::px}), {.format = OutputFormat::gcode}), Error);
  CHECK_THROWS_AS(
      write(converted_arch({.to = CurveKind::cubics, .unit = Unit::mm}), {.format = OutputFormat::gcode}),
      Error);
  CHECK_THROWS_AS(write(converted_arch({}), {.format = OutputFormat::geojson}), Error);
}

TEST_CASE("only CSV has a header on a shared stream") {
  CHECK(shared_stream_header({.fills = FillMode::polygons}, {.format = OutputFormat::csv}) ==
        "file,shape,polyline,x,y,hole\n");
  CHECK(shared_stream_header({}, {.format = OutputFormat::json}).empty());
}

}  // namespace
}  // namespace pathflat::test
