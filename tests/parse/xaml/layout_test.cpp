#include "pathflat/base/format.h"
#include "pathflat/parse/xaml/layout/bands.h"
#include "support/random.h"
#include "support/xaml_reading.h"

namespace pathflat::test {
namespace {

std::string red_box(std::string_view attributes) {
  return fmt::format("<Rectangle Fill='Red' {}/>", attributes);
}

std::string grid_of(std::string_view attributes, std::string_view columns, const std::string& children) {
  return fmt::format("<Grid {}><Grid.ColumnDefinitions>{}</Grid.ColumnDefinitions>{}</Grid>", attributes,
                     columns, children);
}

}  // namespace

TEST_CASE("xaml: lone moves count for bounds") {
  const std::string framed = "M0,0 M24,24 M6,6 H18 V12 H6 Z";
  for (const std::string_view dialect : {kWpf, kAvalonia}) {
    CHECK(xaml_boxes("<Path Fill='Red' Width='48' Height='48' Stretch='Uniform' Data='" + framed + "'/>",
                     dialect) == "12 12 36 24");
  }
  CHECK(XamlReading("<Geometry>" + framed + "</Geometry>").page() == "0 0 24 24");
  CHECK(XamlReading("<Path Fill='Red' Data='" + framed + "'/>").page() == "0 0 24 24");
  CHECK(XamlReading("<GeometryDrawing Brush='Red' Geometry='" + framed + "'/>").page() == "0 0 24 24");
  Diagnostics diagnostics;
  CHECK(read("F1 " + framed, {}, diagnostics)[0].scene().page.view_box.size() == Vector{24, 24});
  CHECK(read(framed, {}, diagnostics)[0].scene().page.view_box.size() == Vector{12, 6});
}

TEST_CASE("xaml: a uniform shape is centred, except in Avalonia") {
  const std::string wide = " Width='40' Height='40' Data='M0,0 H20 V10 H0 Z'/>";
  CHECK(xaml_boxes("<Path Fill='Red' Stretch='Uniform'" + wide) == "0 10 40 30");
  CHECK(xaml_boxes("<Path Fill='Red' Stretch='Uniform'" + wide, kAvalonia) == "0 0 40 20");
  CHECK(xaml_boxes("<PathIcon VerticalAlignment='Top'" + wide, kAvalonia) == "0 10 40 30");
  CHECK(xaml_boxes("<Path Fill='Red' Stretch='Uniform' Width='40' Data='M0,0 H20 V10 H0 Z'/>") ==
        "0 0 40 20");
}

TEST_CASE("xaml: ZIndex orders siblings, and keeps their places") {
  const std::string children = red_box("Panel.ZIndex='1' Height='1'") + red_box("Height='2'") +
                               red_box("Canvas.ZIndex='-1' Height='3'") + red_box("Height='4'");
  CHECK(xaml_boxes("<StackPanel Width='5'>" + children + "</StackPanel>") ==
        "0 3 5 6, 0 1 5 3, 0 6 5 10, 0 0 5 1");
}

TEST_CASE("xaml: WPF cuts a child to its slot, and Avalonia centres it") {
  const auto bordered = [](const std::string& child) {
    return "<Canvas><Border Width='20' Height='20' Padding='2'>" + child + "</Border></Canvas>";
  };
  CHECK(xaml_boxes(bordered(red_box("Width='60' Height='10'"))) == "2 5 18 15");
  CHECK(xaml_boxes(bordered(red_box("Width='60' Height='10' HorizontalAlignment='Right' Margin='1'"))) ==
        "3 5 17 15");
  CHECK(xaml_boxes(bordered(red_box("Width='60' Height='10' RenderTransform='1,0,0,1,100,0'"))) ==
        "102 5 118 15");
  CHECK(xaml_boxes(bordered("<Canvas Width='60'>" + red_box("Width='60' Height='10'") + "</Canvas>")) ==
        "2 2 62 12");
  CHECK(xaml_boxes(bordered(red_box("Width='60' Height='10'")), kAvalonia) == "-20 5 40 15");
}

TEST_CASE("xaml: an image's content, Viewbox and overflow") {
  const std::string square =
      "<GeometryDrawing Brush='Red' Geometry='M5,5 H15 V15 H5 Z'/></DrawingImage></Image>";
  CHECK(xaml_boxes("<Image Width='40' Height='40'><DrawingImage>" + square, kAvalonia) == "0 0 40 40");
  CHECK(xaml_boxes("<Image Width='40' Height='40'><DrawingImage Viewbox='0,0,10,10'>" + square, kAvalonia) ==
        "20 20 40 40");
  CHECK(
      xaml_boxes(
          "<Image Width='40' Height='10' Stretch='UniformToFill'><DrawingImage Viewbox='0,0,20,20'>" + square,
          kAvalonia) == "10 0 30 10");
}

TEST_CASE("xaml: a stroke as thick as its shape is solid") {
  for (const char* type : {"Ellipse", "Rectangle"}) {
    for (const int thickness : {10, 25}) {
      const XamlReading reading(fmt::format(
          "<{} Width='10' Height='10' Fill='Blue' Stroke='Red' StrokeThickness='{}'/>", type, thickness));
      CHECK(reading.boxes() == "0 0 10 10");
      CHECK(reading.fills() == "#ff0000");
      CHECK(!reading.style().stroke);
    }
  }
  CHECK(xaml_boxes("<Rectangle Width='30' Height='1' Stroke='Red'/>") == "0 0 30 1");
}

TEST_CASE("xaml: stacks, docks, wraps and uniform grids") {
  const std::string small = red_box("Width='10' Height='10'");
  CHECK(xaml_boxes("<StackPanel Orientation='Horizontal' Spacing='3'>" + small +
                   red_box("Width='9' Visibility='Collapsed'") + red_box("Width='4' Visibility='Hidden'") +
                   red_box("Width='5' Height='20' Margin='1,0,0,0'") + "</StackPanel>") ==
        "0 5 10 15, 21 0 26 20");
  CHECK(xaml_boxes("<DockPanel Width='50' Height='40'>" + red_box("DockPanel.Dock='Bottom' Height='5'") +
                   red_box("DockPanel.Dock='Right' Width='7'") + red_box("Width='3'") + red_box("") +
                   "</DockPanel>") == "0 35 50 40, 43 0 50 35, 0 0 3 35, 3 0 43 35");
  CHECK(xaml_boxes("<WrapPanel Width='25'>" + small + red_box("Width='15' Height='20'") + small +
                   "</WrapPanel>") == "0 5 10 15, 10 0 25 20, 0 20 10 30");
  CHECK(xaml_boxes("<UniformGrid Width='20' Height='40'>" + red_box("") + red_box("") + red_box("") +
                   "</UniformGrid>") == "0 0 10 20, 10 0 20 20, 0 20 10 40");
}

TEST_CASE("xaml: fixed, Auto and star bands") {
  const std::string cells = red_box("") + red_box("Grid.Column='1' Width='15'") + red_box("Grid.Column='2'") +
                            red_box("Grid.Column='9'");
  const std::string start = "<ColumnDefinition Width='10'/><ColumnDefinition Width='Auto'/>";
  CHECK(xaml_boxes(grid_of("Width='100' Height='1'",
                           start + "<ColumnDefinition/><ColumnDefinition Width='2*'/>", cells)) ==
        "0 0 10 1, 10 0 25 1, 25 0 50 1, 50 0 100 1");
  CHECK(xaml_boxes(grid_of("Width='100' Height='1'",
                           start + "<ColumnDefinition MaxWidth='5'/><ColumnDefinition/>", cells)) ==
        "0 0 10 1, 10 0 25 1, 25 0 30 1, 30 0 100 1");
  CHECK(xaml_boxes("<Grid Width='106' Height='1' ColumnDefinitions='10,Auto,*,2*' ColumnSpacing='2'>" +
                       cells + "</Grid>",
                   kAvalonia) == "0 0 10 1, 12 0 27 1, 29 0 54 1, 56 0 106 1");
  // Without a size, stars fit their content.
  CHECK(xaml_boxes("<Grid RowDefinitions='*,*' Width='1'>" + red_box("Height='30'") +
                   red_box("Grid.Row='1' Height='10'") + "</Grid>") == "0 0 1 30, 0 30 1 40");
}

TEST_CASE("xaml: a spanning child widens its bands") {
  const std::string cells =
      red_box("MinWidth='10'") + red_box("Grid.Column='1'") + red_box("Grid.ColumnSpan='2' Width='30'");
  CHECK(xaml_boxes("<Grid Height='1' ColumnDefinitions='Auto,Auto'>" + cells + "</Grid>") ==
        "0 0 20 1, 20 0 30 1, 0 0 30 1");
  CHECK(xaml_boxes("<Grid Height='1' ColumnDefinitions='Auto,*'>" + cells + "</Grid>") ==
        "0 0 10 1, 10 0 30 1, 0 0 30 1");
}

TEST_CASE("xaml: an Auto row waits for the star column of its child") {
  const std::string square = "<Path Fill='Red' Stretch='Uniform' Data='M0,0 H1 V1 H0 Z' Grid.Column='1'/>";
  CHECK(xaml_boxes("<Grid Width='50' Height='100' ColumnDefinitions='Auto,*' RowDefinitions='Auto,*'>" +
                   square + red_box("Grid.Row='1' Width='20'") + "</Grid>") == "20 0 50 30, 0 30 20 100");
}

TEST_CASE("xaml: stars share their room as a bisection does") {
  Random random(17);
  for (int round = 0; round < 300; ++round) {
    std::vector<xaml::Band> stars(1 + random.below(6));
    for (xaml::Band& star : stars) {
      star = {xaml::Band::Kind::star, random.between(0.1, 5),
              random.below(2) == 0 ? random.between(0, 40) : 0};
      if (random.below(2) == 0) star.most = random.between(0, 60);
    }
    const double room = random.between(0, 200);
    const auto size_at = [](const xaml::Band& star, double unit) {
      return std::max(std::min(unit * star.value, star.most), star.least);
    };
    double low = 0;
    for (int power = 12; power > -40; --power) {
      const double step = std::ldexp(1.0, power);
      double sum = 0;
      for (const xaml::Band& star : stars) sum += size_at(star, low + step);
      if (sum <= room) low += step;
    }
    xaml::Bands bands(stars, 0, xaml::Bands::Growth::sized_first);
    bands.start(room);
    bands.arrange(room);
    for (std::uint32_t i = 0; i < stars.size(); ++i) {
      CHECK(bands.length_of({i, i + 1}) == doctest::Approx(size_at(stars[i], low)));
    }
  }
}

TEST_CASE("xaml: MAUI's and Xamarin's own defaults") {
  const std::string sized = red_box("WidthRequest='20' HeightRequest='10' HorizontalOptions='End'");
  const std::string stack =
      "<StackLayout WidthRequest='50'>" + sized + "<BoxView Color='Blue'/></StackLayout>";
  CHECK(xaml_boxes(stack, kMaui) == "30.5 0.5 49.5 9.5, 0 10 50 50");
  CHECK(xaml_boxes(stack, kXamarin) == "30.5 0.5 49.5 9.5, 0 16 50 56");
  CHECK(xaml_boxes("<Path Fill='Red' StrokeThickness='0' Aspect='Uniform' WidthRequest='40' "
                   "HeightRequest='40' Rotation='90' "
                   "TranslationX='1' Data='M0,0 H20 V10 H0 Z'/>",
                   kMaui) == "11 0 31 40");
  CHECK(xaml_boxes("<AbsoluteLayout WidthRequest='100' HeightRequest='50'><BoxView Color='Red' "
                   "AbsoluteLayout.LayoutBounds='1,0.5,20,0.2' "
                   "AbsoluteLayout.LayoutFlags='PositionProportional,HeightProportional'/>"
                   "</AbsoluteLayout>",
                   kMaui) == "80 20 100 30");
  CHECK(xaml_boxes("<Border Stroke='Red' StrokeThickness='2' StrokeShape='RoundRectangle 4' "
                   "Padding='3'><BoxView Color='Red'/></Border>",
                   kMaui) == "1 1 49 49, 5 5 45 45");
  CHECK(
      XamlReading("<BoxView Color='{AppThemeBinding Dark=White, Light={OnPlatform Lime, iOS=Red}}'/>", kMaui)
          .fills() == "#00ff00");
}

TEST_CASE("xaml: each corner has its own radius, in its dialect's order") {
  const auto sharp_corners = [](const XamlReading& reading) {
    std::string found;
    const Scene& scene = reading.scene();
    (*scene.path_of(scene.shapes.at(0)).begin()).for_each_segment([&](const auto& curve) {
      if (std::fmod(curve.end.x, 40) == 0 && std::fmod(curve.end.y, 40) == 0) {
        found += fmt::format("({:g},{:g})", curve.end.x, curve.end.y);
      }
    });
    return found;
  };
  CHECK(sharp_corners(XamlReading(
            "<Border Background='Red' Width='40' Height='40' CornerRadius='5,6,0,7'/>")) == "(40,40)");
  CHECK(sharp_corners(XamlReading("<BoxView Color='Red' CornerRadius='5,6,0,7'/>", kMaui)) == "(0,40)");
}

TEST_CASE("xaml: a UniformToFill rectangle or ellipse is a square that is cut to its size") {
  CHECK(
      xaml_boxes("<Canvas><Rectangle Width='20' Height='10' Stretch='UniformToFill' Fill='Red'/></Canvas>") ==
      "0 0 20 10");
  // The top of a circle of radius 10, 2 deep, reaches sqrt(10^2 - 8^2) to each side.
  CHECK(xaml_boxes("<Canvas><Ellipse Width='20' Height='2' Stretch='UniformToFill' Fill='Red'/></Canvas>") ==
        "4 0 16 2");
}

TEST_CASE("xaml: a shape of negative size draws nothing") {
  for (const std::string shape :
       {"Rectangle Width='-5' Height='9'", "Ellipse Width='9' Height='-5'", "Rectangle Width='0' Height='9'",
        "Path Data='M0,0 L4,4' Stretch='Fill' Width='-5' Height='9'"}) {
    CAPTURE(shape);
    const XamlReading reading("<Canvas><" + shape + " Stroke='Red'/></Canvas>");
    CHECK(reading.scene().shapes.empty());
    CHECK(reading.warns_of("left out"));
  }
}

TEST_CASE("xaml: MAUI moves a shape that passes the top or left by half its stroke") {
  const auto placed = [](const std::string& data) {
    return xaml_boxes("<Path Stroke='Red' StrokeThickness='2' Data='" + data + "'/>", kMaui);
  };
  CHECK(placed("M-10,5 L20,35") == "-9 6 21 36");
  CHECK(placed("M1,5 L20,35") == "1 5 20 35");
}

TEST_CASE("xaml: only Avalonia clips to a Border's round corners") {
  const std::string border =
      "<Border Width='20' Height='20' CornerRadius='10' ClipToBounds='True'>"
      "<Rectangle Fill='Red' Height='2' VerticalAlignment='Top'/></Border>";
  CHECK(xaml_boxes(border, kAvalonia) == "4 0 16 2");
  CHECK(xaml_boxes(border) == "0 0 20 2");
}

}  // namespace pathflat::test
