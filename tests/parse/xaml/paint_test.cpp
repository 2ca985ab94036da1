#include "pathflat/base/format.h"
#include "support/xaml_reading.h"

namespace pathflat::test {
namespace {

std::string filled_with(const std::string& brush) {
  return "<Rectangle Width='100' Height='100'><Rectangle.Fill>" + brush + "</Rectangle.Fill></Rectangle>";
}

std::string black_to_white(const std::string& type, std::string_view attributes, double from = 0,
                           double to = 1) {
  return filled_with(fmt::format(
      "<{0} {1}><GradientStop Color='Black' Offset='{2}'/><GradientStop Color='White' Offset='{3}'/></{0}>",
      type, attributes, from, to));
}

/// The red of the first gradient at an offset.
double red_at_offset(const Scene& scene, double offset) {
  const auto stops = scene.palette.gradients.at(0).stops.of(scene.palette.stops);
  const auto next = std::ranges::upper_bound(stops, offset, {}, &GradientStop::offset);
  if (next == stops.begin() || next == stops.end()) {
    return (next == stops.end() ? stops.back() : *next).color.red;
  }
  const GradientStop& before = *(next - 1);
  return before.color.red +
         (next->color.red - before.color.red) * ((offset - before.offset) / (next->offset - before.offset));
}

/// By SVG's rule: the last circle with a positive radius that passes through the point.
double radial_offset_at(const Gradient& gradient, Point on_page) {
  const Vector p = gradient.transform.inverse().value_or(Affine{}) * on_page - gradient.start;
  const Vector axis = gradient.end - gradient.start;
  const double growth = gradient.end_radius - gradient.start_radius;
  const double a = dot(axis, axis) - growth * growth;
  const double b = dot(p, axis) + gradient.start_radius * growth;
  const double root = std::sqrt(b * b - a * (dot(p, p) - gradient.start_radius * gradient.start_radius));
  return std::max((b + root) / a, (b - root) / a);
}

}  // namespace

TEST_CASE("xaml: stops outside 0 to 1 are interpolated") {
  const XamlReading early(black_to_white("LinearGradientBrush", "", -1, 1));
  CHECK(red_at_offset(early.scene(), 0) == 128);
  CHECK(red_at_offset(early.scene(), 1) == 255);
  const XamlReading around(black_to_white("LinearGradientBrush", "", -1, 4));
  CHECK(red_at_offset(around.scene(), 0) == 51);
  CHECK(red_at_offset(around.scene(), 1) == 102);
  CHECK(XamlReading(black_to_white("LinearGradientBrush", "", 2, 3)).fills() == "#000000");
  CHECK(XamlReading(black_to_white("LinearGradientBrush", "", -3, -2)).fills() == "#ffffff");
}

TEST_CASE("xaml: a gradient in linear light") {
  const XamlReading reading(
      black_to_white("LinearGradientBrush", "ColorInterpolationMode='ScRgbLinearInterpolation'"));
  for (int i = 1; i <= 200; ++i) {
    const double light = i / 200.0;
    CHECK(std::abs(red_at_offset(reading.scene(), light) - 255 * (1.055 * std::pow(light, 1 / 2.4) - 0.055)) <
          3);
  }
}

TEST_CASE("xaml: an origin outside the ellipse runs to its far side") {
  const XamlReading corner(black_to_white("RadialGradientBrush", "GradientOrigin='0,0'"));
  CHECK(corner.scene().shapes.size() == 1);
  const double far_side = 50 * std::sqrt(2.0) + 50;
  for (const double at : {5.0, 50.0, 80.0}) {
    const double red =
        red_at_offset(corner.scene(), radial_offset_at(corner.scene().palette.gradients.at(0), {at, at}));
    CHECK(std::abs(red - 255 * at * std::sqrt(2.0) / far_side) < 1);
  }
  const XamlReading narrow(
      black_to_white("RadialGradientBrush", "GradientOrigin='0,0' RadiusX='0.1' RadiusY='0.1'"));
  CHECK(narrow.fills() == "#ffffff #000000");
  CHECK(narrow.warnings().empty());
  CHECK(XamlReading(black_to_white("RadialGradientBrush", "GradientOrigin='0,0' RadiusX='0.1' Opacity='0.5'"))
            .warns_of("cone"));
}

TEST_CASE("xaml: a tiled brush is a pattern") {
  const std::string brush = filled_with(
      "<DrawingBrush TileMode='FlipX' Viewport='0.1,0,0.2,0.25'><DrawingBrush.Drawing>"
      "<GeometryDrawing Brush='Red' Geometry='M0,0 H1 V1 Z'/></DrawingBrush.Drawing></DrawingBrush>");
  const XamlReading reading(brush);
  const Scene& scene = reading.scene();
  const Pattern& pattern = scene.palette.patterns.at(0);
  CHECK(pattern.size.x == doctest::Approx(40));
  CHECK(pattern.size.y == doctest::Approx(25));
  CHECK(pattern.transform.e == doctest::Approx(10));
  const std::vector<Shape>& tile = scene.contents.at(pattern.content);
  REQUIRE(tile.size() == 2);
  CHECK((tile[1].transform * Point{0, 0}).x == doctest::Approx(40));
  const XamlReading plain(brush, kWpf, {.patterns = PatternMode::plain});
  CHECK(plain.scene().palette.patterns.empty());
  CHECK(plain.warns_of("grey"));
}

TEST_CASE("xaml: a VisualBrush shows its visual's content") {
  CHECK(xaml_boxes(filled_with(
            "<VisualBrush Stretch='Uniform'><VisualBrush.Visual><Canvas>"
            "<Path Fill='Red' Data='M5,5 h20 v10 h-20 z'/></Canvas></VisualBrush.Visual></VisualBrush>")) ==
        "0 25 100 75");
  const XamlReading cycle(
      "<Canvas><Canvas.Resources><VisualBrush x:Key='b'><VisualBrush.Visual><Ellipse Width='9' Height='9' "
      "Fill='{DynamicResource b}'/>"
      "</VisualBrush.Visual></VisualBrush></Canvas.Resources><Ellipse Width='9' Height='9' "
      "Fill='{DynamicResource b}'/></Canvas>");
  CHECK(cycle.warns_of("itself"));
}

TEST_CASE("xaml: an OpacityMask lies over its element's content") {
  const XamlReading reading(
      "<Canvas><Canvas.OpacityMask><LinearGradientBrush><GradientStop Color='Black'/><GradientStop "
      "Offset='1'/></LinearGradientBrush>"
      "</Canvas.OpacityMask><Path Fill='Red' OpacityMask='#40000000' Data='M5,5 h20 v10 h-20 z'/></Canvas>");
  const Mask& mask = reading.scene().masks.at(0);
  CHECK(mask.kind == MaskKind::alpha);
  CHECK(mask.box.min == Point{5, 5});
  CHECK(mask.box.max == Point{25, 15});
  CHECK(reading.scene().hierarchy.opacity_of(reading.scene().shapes.at(0).group) ==
        doctest::Approx(64.0 / 255));
}

TEST_CASE("xaml: --fill paints only what has no paint") {
  const ReadOptions options{.fill = "#00ff0080"};
  const XamlReading icon("<Geometry>M0,0 H1 V1 Z</Geometry>", kWpf, options);
  CHECK(icon.fills() == "#00ff00");
  CHECK(icon.style().fill.value_or(Paint{}).color.alpha == doctest::Approx(128.0 / 255));
  CHECK(icon.scene().page.kind == Page::Kind::drawing);
  std::string shapes;
  for (const char* shape : {"Path", "Path Fill='Red'", "Path Stroke='Red' StrokeThickness='0'",
                            "Path Fill='{x:Null}'", "Path Fill='{Binding}'", "PathIcon"}) {
    shapes += fmt::format("<{} Data='M0,0 H1 V1 Z'/>", shape);
  }
  CHECK(XamlReading("<Canvas>" + shapes + "</Canvas>", kWpf, options).fills() ==
        "#00ff00 #ff0000 none none #00ff00 #00ff00");
  Diagnostics diagnostics;
  CHECK(read("M0 0H1V1Z", options, diagnostics)[0]
            .scene()
            .palette.styles.at(0)
            .fill.value_or(Paint{})
            .color.green == 255);
  CHECK_THROWS_AS(read("M0 0H1V1Z", {.fill = "bleu"}, diagnostics), Error);
}

TEST_CASE("xaml: a linear gradient's bands are at right angles to its line, in any box") {
  const XamlReading reading(
      "<Rectangle Width='40' Height='10'><Rectangle.Fill><LinearGradientBrush><GradientStop "
      "Color='Transparent'/>"
      "<GradientStop Offset='1' Color='Red'/></LinearGradientBrush></Rectangle.Fill></Rectangle>");
  const Gradient& gradient = reading.scene().palette.gradients.at(0);
  CHECK(gradient.transform * gradient.end == Point{40, 10});
  CHECK(gradient.transform.min_scale() == doctest::Approx(gradient.transform.max_scale()));
  CHECK(reading.scene().palette.stops.at(0).color == Color{255, 255, 255, 0});
}

TEST_CASE("xaml: colours by channel and by constant") {
  const auto fill = [](const std::string& color, std::string_view dialect = kWpf) {
    const XamlReading reading("<Path Data='M0,0 H1 V1'><Path.Fill><SolidColorBrush><SolidColorBrush.Color>" +
                                  color + "</SolidColorBrush.Color></SolidColorBrush></Path.Fill></Path>",
                              dialect);
    return reading.style().fill.value_or(Paint{}).color;
  };
  // Half of the light is 1.055 * 0.5^(1 / 2.4) - 0.055 of 255.
  CHECK(fill("<Color ScA='0.5' ScR='0.5' G='7' ScB='1'/>") == Color{188, 7, 255, 0.5});
  CHECK(fill("<x:Static Member='Colors.Lime'/>") == Color{0, 255, 0});
  CHECK(XamlReading("<Path Data='M0,0 H1 V1' Fill='{x:Static Brush.Red}'/>", kMaui).fills() == "#ff0000");
  CHECK(XamlReading("<BoxView Color='{x:Static Color.Red}'/>", kXamarin).fills() == "#ff0000");
}

TEST_CASE("xaml: a fill and a stroke that are drawn apart are a pair") {
  const XamlReading reading(
      "<Canvas><Path Fill='Red' Stroke='Blue' Data='M0,0 H1 V1'/><Path Fill='Red' "
      "Stroke='Blue'><Path.Data><PathGeometry>"
      "<PathFigure><LineSegment Point='4,0'/><LineSegment Point='4,4' IsStroked='False'/></PathFigure>"
      "</PathGeometry></Path.Data></Path></Canvas>");
  const std::vector<Shape>& shapes = reading.scene().shapes;
  REQUIRE(shapes.size() == 3);
  CHECK(shapes[0].pair == kNone);
  CHECK(shapes[1].pair != kNone);
  CHECK(shapes[1].pair == shapes[2].pair);
}

}  // namespace pathflat::test
