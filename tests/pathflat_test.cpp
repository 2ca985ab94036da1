#include "pathflat/pathflat.h"

#include <doctest/doctest.h>

#include <numbers>
#include <ostream>

namespace pathflat::test {
namespace {

TEST_CASE("a drawing is read once, and converted as often as needed") {
  Diagnostics diagnostics;
  const Drawing drawing =
      read(
          R"(<svg viewBox="0 0 8 6"><g id="cut"><rect id="r" width="4" height="3"/></g><image href="a.png" width="1" height="1"/><image href="a.png" width="1" height="1"/></svg>)",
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

TEST_CASE("a shape gives its attributes, and an area its mesh") {
  Diagnostics diagnostics;
  const Drawing drawing =
      read(R"(<svg data-n="7"><rect width="4" height="3"/><path d="M0 0H9" fill="none" stroke="red"/></svg>)",
           {.attributes = {"data-*"}}, diagnostics)
          .at(0);
  const FlatDrawing flat = convert(drawing, {.mesh = MeshKind::triangles}, diagnostics);
  const FlatDrawing::Shape shape = flat.shape(0);
  CHECK((shape.attributes.at(0).name == "data-n" && shape.attributes.at(0).value == "7"));
  CHECK(write(flat, {.format = OutputFormat::csv})
            .starts_with("shape,polyline,x,y,hole,data-n\n0,0,0,0,false,7\n"));
  const FlatDrawing::Mesh mesh = shape.mesh.value();
  CHECK((mesh.vertices.size() == 4 && mesh.faces.size() == 2));
  for (const auto face : mesh.faces) {
    const Point corner = mesh.vertices[face[0]];
    CHECK(cross(mesh.vertices[face[1]] - corner, mesh.vertices[face[2]] - corner) == 4 * 3);
  }
  CHECK(!flat.shape(1).mesh);
  CHECK_THROWS_AS(convert(drawing, {.tracks = TrackMode::on, .mesh = MeshKind::convex}, diagnostics), Error);
}

TEST_CASE("a shape gives its paint, its groups and its conics") {
  Diagnostics diagnostics;
  const Drawing drawing =
      read(
          R"svg(<svg width="96" height="48"><linearGradient id="g" spreadMethod="repeat"><stop stop-color="red"/>
      <stop offset="1" stop-color="blue"/></linearGradient><g id="a" opacity=".5"><g id="b" transform="scale(2)">
      <path d="M10 0A10 10 0 0 1 0 10Z" fill="url(#g)" fill-rule="evenodd" stroke="#010203" stroke-width="3"
       stroke-linecap="square" stroke-linejoin="round" stroke-dasharray="1 2"/></g></g></svg>)svg",
          {}, diagnostics)
          .at(0);
  const FlatDrawing flat = convert(drawing, {.to = CurveKind::conics}, diagnostics);
  const FlatDrawing::Shape shape = flat.shape(0);
  CHECK(flat.size_in_millimetres().x == doctest::Approx(25.4));
  CHECK((shape.groups == std::vector<std::string_view>{"a", "b"} && shape.opacity == 0.5F));

  const FlatDrawing::Gradient gradient = shape.fill.value().paint.gradient.value();
  CHECK(shape.fill->rule == FlatDrawing::Fill::Rule::evenodd);
  CHECK((gradient.spread == FlatDrawing::Gradient::Spread::repeat && gradient.stops.at(1).color.blue == 255));
  const FlatDrawing::Stroke stroke = shape.stroke.value();
  CHECK((stroke.paint.color.green == 2 && stroke.width == 6 && stroke.dashes.size() == 2 &&
         stroke.dashes[1] == 4));
  CHECK((stroke.cap == FlatDrawing::Stroke::Cap::square && stroke.join == FlatDrawing::Stroke::Join::round));

  const FlatDrawing::Contour& contour = shape.contours.at(0);
  const Conic quarter = std::get<Conic>(contour.segments.at(0));
  CHECK((contour.closed && quarter.control == Point{20, 20}));
  CHECK(quarter.weight == doctest::Approx(std::sqrt(0.5)).epsilon(1e-4));
  CHECK(std::get<FlatDrawing::Line>(contour.segments.at(1)).end == Point{20, 0});
  CHECK(flat.statistics(Lengths::measure).drawn_length ==
        doctest::Approx(10 * std::numbers::pi + 20 * std::numbers::sqrt2).epsilon(1e-4));
}

TEST_CASE("a machine takes a drawing that was converted for it, and refuses a picture") {
  Diagnostics diagnostics;
  const char* const text =
      "<svg><path d='M0 0H9V9Z' stroke='red' stroke-dasharray='4'/><path d='M0 0H5' opacity='0'/></svg>";
  const Drawing drawing = read(text, {}, diagnostics).at(0);
  const ConvertOptions picture{.unit = Unit::mm, .y_axis = YAxis::up, .strokes = StrokeMode::dashes};
  CHECK_THROWS_WITH_AS(write(convert(drawing, picture, diagnostics), {.format = OutputFormat::gcode}),
                       doctest::Contains("convert_for"), Error);
  const std::string code =
      write(convert_for(OutputFormat::gcode, drawing, picture, diagnostics), {.format = OutputFormat::gcode});
  std::size_t cuts = 0;
  for (std::size_t at = 0; (at = code.find("M3", at + 1)) != std::string::npos;) ++cuts;
  CHECK(cuts == 4);  // 18 + 9 sqrt 2 long, with a dash every 8
}

TEST_CASE("convert and write give a format's own bytes, or an error that names convert_for") {
  Diagnostics diagnostics;
  const Drawing drawing =
      read("<svg viewBox='0 0 40 30'><path d='M1 2C9 20 20 2 30 9V1Z' stroke='red'/></svg>", {}, diagnostics)
          .at(0);
  const ConvertOptions guesses[] = {{},
                                    {.unit = Unit::mm},
                                    {.unit = Unit::mm, .y_axis = YAxis::up},
                                    {.unit = Unit::mm, .tracks = TrackMode::on},
                                    {.unit = Unit::mm, .y_axis = YAxis::up, .order = TrackOrder::travel}};
  using enum OutputFormat;
  for (const OutputFormat format : {svg, json, csv, path, dxf, gcode, geojson, hpgl}) {
    for (const ConvertOptions& options : guesses) {
      if (format == geojson && options.makes_tracks()) continue;
      CAPTURE(format_of(format).name);
      const std::string right = write(convert_for(format, drawing, options, diagnostics), {.format = format});
      CHECK(write(convert(drawing, with_format_defaults(options, format), diagnostics), {.format = format}) ==
            right);
      std::string streamed;
      convert_and_write(
          drawing, options, {.format = format}, {}, [&](std::string_view part) { streamed += part; },
          diagnostics);
      CHECK(streamed == right);
      try {
        const std::string plain = write(convert(drawing, options, diagnostics), {.format = format});
        CHECK(plain == right);
      } catch (const Error& error) {
        CHECK(std::string_view(error.what()).find("convert_for") != std::string_view::npos);
      }
    }
  }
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
