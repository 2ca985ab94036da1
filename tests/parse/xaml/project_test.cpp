#include <thread>

#include "pathflat/base/format.h"
#include "support/xaml_reading.h"

namespace pathflat::test {
namespace {

std::string ink_entry(std::string_view color) {
  return fmt::format("<SolidColorBrush x:Key='Ink' Color='{}'/>", color);
}

std::string dictionary_of(const std::string& entries, std::initializer_list<std::string> sources = {}) {
  std::string merged;
  for (const std::string& source : sources) {
    merged += fmt::format("<ResourceDictionary Source='{}'/>", source);
  }
  return fmt::format(
      "<ResourceDictionary>{}<ResourceDictionary.MergedDictionaries>{}</"
      "ResourceDictionary.MergedDictionaries></ResourceDictionary>",
      entries, merged);
}

std::string inked_page(const std::string& resources, std::string_view attributes = "") {
  return fmt::format(
      "<Canvas {}><Canvas.Resources>{}</Canvas.Resources><Path Fill='{{StaticResource Ink}}' Data='M0,0 H1 "
      "V1 Z'/></Canvas>",
      attributes, resources);
}

}  // namespace

TEST_CASE("xaml: the light or default theme is in force") {
  const auto themed = [](std::string_view first) {
    std::string themes;
    for (const auto& [key, color] : {std::pair(first, "Lime"), {"Dark", "Blue"}, {"HighContrast", "Red"}}) {
      themes += fmt::format(
          "<ResourceDictionary x:Key='{}'>{}<Geometry x:Key='Icon'>M0,0 H1</Geometry></ResourceDictionary>",
          key, ink_entry(color));
    }
    return "<ResourceDictionary><ResourceDictionary.ThemeDictionaries>" + themes +
           "</ResourceDictionary.ThemeDictionaries></ResourceDictionary>";
  };
  for (const char* key : {"Light", "Default", "{x:Static ThemeVariant.Light}"}) {
    CHECK(XamlReading(inked_page(themed(key))).fills() == "#00ff00");
  }
  CHECK(XamlReading(inked_page(themed("Light"), "RequestedTheme='Dark'")).fills() == "#0000ff");
  CHECK(XamlReading(themed("Light")).keys() == "Icon");
}

TEST_CASE("xaml: what only a designer sees is not drawn") {
  CHECK(
      xaml_boxes(
          "<Canvas xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006' xmlns:q='urn:q' "
          "mc:Ignorable='q' "
          "Width='9' Height='9'><q:Canvas.Background>Red</q:Canvas.Background><q:Group><Line X2='7' "
          "Stroke='Red'/></q:Group>"
          "<Design.PreviewWith><Line X2='8' Stroke='Red'/></Design.PreviewWith>"
          "<mc:AlternateContent><mc:Choice Requires='q'><Line X2='9' Stroke='Red'/></mc:Choice>"
          "<mc:Fallback><Line X2='1' q:X2='5' Stroke='Red'/></mc:Fallback></mc:AlternateContent></Canvas>") ==
      "0 0 1 0");
}

TEST_CASE("xaml: a property with a prefix counts if that is the framework's") {
  CHECK(xaml_boxes(fmt::format(
            "<Line xmlns:win='{}' xmlns:ios='urn:ios' ios:X2='5' win:X2='3' Stroke='Red'/>", kWpf)) ==
        "0 0 3 0");
}

TEST_CASE("xaml: strings and styles are icons if they hold path data") {
  const XamlReading reading(
      "<ResourceDictionary><x:String x:Key='Title'>M4 2 x 10</x:String><x:String x:Key='Menu'>Menu</x:String>"
      "<Style x:Key='Derived' TargetType='Path' BasedOn='{StaticResource Base}'><Setter Property='Data' "
      "Value='{StaticResource Text}'/></Style>"
      "<x:String x:Key='Text'>F1 M2,2 H6 V4 Z</x:String>"
      "<Style x:Key='Base' TargetType='Path'><Setter Property='Fill' Value='Red'/><Setter Property='Width' "
      "Value='20'/>"
      "<Setter Property='Stretch' Value='Uniform'/></Style>"
      "<Style x:Key='Nested' TargetType='PathIcon'><Setter Property='Data'><Setter.Value><RectangleGeometry "
      "Rect='0,0,1,1'/></Setter.Value></Setter></Style>"
      "<Style x:Key='Bound' TargetType='Path'><Setter Property='Data' Value='{Binding}'/></Style>"
      "<Style x:Key='Table' TargetType='Report' BasedOn='{StaticResource InSomeLibrary}'><Setter "
      "Property='Data' Value='sales'/>"
      "<Style.Triggers><Trigger/></Style.Triggers></Style></ResourceDictionary>");
  CHECK(reading.keys() == "Derived Text Nested");
  CHECK(reading.boxes() == "0 0 20 10");
  CHECK(reading.fills() == "#ff0000");
  CHECK(reading.diagnostics.warnings().size() == 1);
  CHECK(reading.warns_of("triggers"));
}

TEST_CASE("xaml: each setter that holds path data is an icon, whatever its name") {
  const XamlReading reading(
      "<ResourceDictionary xmlns:my='using:Demo'><Geometry x:Key='Own'>M0,0 H1 V1</Geometry>"
      "<Style x:Key='Star' TargetType='my:Icon' BasedOn='{StaticResource Elsewhere}'>"
      "<Setter Property='Size' Value='16'/><Setter Property='Foreground' Value='Red'/>"
      "<Setter Property='Outline' Value='M1,1 H5 V3 Z'/>"
      "<Setter Property='my:Icon.Filled'><Setter.Value>M0,0 H2 V2 Z</Setter.Value></Setter>"
      "<Setter Property='Layers'><Setter.Value><my:Layers><my:Layer Kind='Base' Shape='M0,0 H1 V1 Z'/>"
      "<my:Layer Shape='M2,2 H3 V3 Z'/></my:Layers></Setter.Value></Setter></Style>"
      "<Style x:Key='Plain' TargetType='Button'><Setter Property='Clip' Value='M0,0 H9 V9 Z'/>"
      "<Setter Property='Tag' Value='{StaticResource Own}'/><Setter Property='Content' Value='Menu'/></Style>"
      "</ResourceDictionary>");
  REQUIRE(reading.keys() == "Own Star Star.Filled Star.Layers");
  CHECK(reading.warnings().empty());
  const Scene& star = reading.drawings[1].scene();
  CHECK(star.page.view_box.size() == Vector{4, 2});
  CHECK(star.palette.styles.at(0).fill == Paint{Color{255, 0, 0}});
  CHECK(reading.drawings[3].scene().shapes.size() == 2);
  CHECK(
      XamlReading(
          "<Styles><Style TargetType='Badge'><Setter Property='Glyph' Value='M0,0 H9 V9'/></Style></Styles>")
          .warns_of("give them an x:Key"));
}

TEST_CASE("xaml: a subclass of ResourceDictionary is one too") {
  const XamlReading empty("<my:Theme xmlns:my='clr-namespace:Demo' Mode='Dark'/>");
  CHECK(empty.scene().shapes.empty());
  CHECK(empty.warnings().empty());
  const XamlReading icons(
      "<my:Theme xmlns:my='clr-namespace:Demo'><Color x:Key='Ink'>Red</Color>"
      "<Path x:Key='Dash' Stroke='Red' Data='M0,0 H4'/></my:Theme>");
  CHECK(icons.keys() == "Dash");
  CHECK(icons.warnings().empty());
  CHECK(XamlReading(
            "<Canvas xmlns:my='using:Demo'><Canvas.Resources><ResourceDictionary>"
            "<ResourceDictionary.MergedDictionaries><my:Theme><Color x:Key='Ink'>Lime</Color></my:Theme>"
            "</ResourceDictionary.MergedDictionaries></ResourceDictionary></Canvas.Resources>"
            "<Path Fill='{StaticResource Ink}' Data='M0,0 H4 V4'/></Canvas>")
            .fills() == "#00ff00");
}

TEST_CASE("xaml: nobody is told to name a file for the system's own resources") {
  const auto advice = [](const std::string& key) {
    return XamlReading("<Path Data='M0,0 H4 V4' Fill='{ThemeResource " + key + "}'/>").warnings();
  };
  for (const char* key : {"TextFillColorPrimaryBrush", "CardStrokeColorDefaultBrush", "SystemAccentColor",
                          "ApplicationPageBackgroundThemeBrush", "{x:Static SystemColors.WindowBrushKey}"}) {
    CAPTURE(key);
    CHECK(advice(key).find("the system's theme") != std::string::npos);
    CHECK(advice(key).find("--resources") == std::string::npos);
  }
  for (const char* key : {"Ink", "IconFillColor", "IconFillColorBrush", "SystemTrayIcon"}) {
    CAPTURE(key);
    CHECK(advice(key).find("--resources") != std::string::npos);
  }
}

TEST_CASE("xaml: a file with nothing to draw says nothing") {
  CHECK(
      XamlReading("<ResourceDictionary><Style x:Key='B' TargetType='Button' BasedOn='{StaticResource Other}'>"
                  "<Style.Triggers><Trigger/></Style.Triggers></Style></ResourceDictionary>")
          .warnings()
          .empty());
  CHECK(XamlReading("<Activity x:Class='Build'><Sequence/></Activity>", "urn:workflow").warnings().empty());
}

TEST_CASE("xaml: without resources each Source gets one warning") {
  const XamlReading reading(dictionary_of("", {"a.xaml", "b.xaml"}));
  REQUIRE(reading.diagnostics.warnings().size() == 2);
  for (const Warning& warning : reading.diagnostics.warnings()) {
    CHECK(warning.count == 1);
    CHECK(warning.message.find("--resources") != std::string::npos);
  }
}

TEST_CASE("xaml: every form of Source is found") {
  const XamlProject project;
  project.put("src/App/App.csproj", "");
  project.put("src/App/My Themes/Ink.xaml", dictionary_of(ink_entry("Lime")));
  project.put("src/App/Views/My Themes/Ink.xaml", dictionary_of(ink_entry("Red")));
  project.put("src/Common/Shared.csproj", "");
  project.put("src/Common/My Themes/Ink.xaml", dictionary_of(ink_entry("Blue")));
  const ReadOptions options = project.options({"src"}, "src/App/Views/Main.xaml");
  for (const auto& [source, fill] :
       {std::pair("My Themes/Ink.xaml", "#ff0000"),
        {"..\\my%20themes\\INK.xaml", "#00ff00"},
        {"/My Themes/Ink.xaml", "#00ff00"},
        {"pack://application:,,,/My Themes/Ink.xaml", "#00ff00"},
        {"ms-appx:///My Themes/Ink.xaml", "#00ff00"},
        {"pack://application:,,,/Shared;v1.0;component/My Themes/Ink.xaml", "#0000ff"},
        {"/Common;component/My Themes/Ink.xaml", "#0000ff"},
        {"avares://Shared/My Themes/Ink.xaml", "#0000ff"},
        {"My Themes/Ink.xaml;assembly=Shared", "#0000ff"}}) {
    const XamlReading reading(inked_page(dictionary_of("", {source})), kWpf, options);
    CHECK(reading.fills() + reading.warnings() == fill);
  }
}

TEST_CASE("xaml: nothing outside the named paths is opened") {
  const XamlProject project;
  project.put("app/keep.xaml", dictionary_of(""));
  project.put("app-private/ink.xaml", dictionary_of(ink_entry("Red")));
  const std::string outside = project.path("app-private/ink.xaml");
  std::filesystem::create_symlink(outside, project.path("app/link.xaml"));
  std::filesystem::create_directory_symlink(project.path("app-private"), project.path("app/linked"));
  for (const char* location : {"app/page.xaml", "app-private/page.xaml", ""}) {
    const ReadOptions options = project.options({"app"}, location);
    for (const std::string& source :
         std::vector<std::string>{"ink.xaml", "../app-private/ink.xaml", "/../app-private/ink.xaml",
                                  "%2e%2e/app-private/ink.xaml", "link.xaml", "linked/ink.xaml", outside,
                                  "file://" + outside, "avares://../app-private/ink.xaml"}) {
      const XamlReading reading(inked_page(dictionary_of("", {source})), kWpf, options);
      CHECK(reading.fills() == "#808080");
      CHECK(reading.warns_of("--resources"));
    }
  }
}

TEST_CASE("xaml: local entries win, then the last merged, then the application's") {
  const XamlProject project;
  project.put("red.xaml", dictionary_of(ink_entry("Red")));
  project.put("blue.xaml", dictionary_of(ink_entry("Blue")));
  project.put("via.xaml", dictionary_of("<SolidColorBrush x:Key='Ink' Color='{DynamicResource Hue}'/>"));
  project.put("App.xaml", "<Application><Application.Resources>" +
                              dictionary_of("", {"/Library;component/x.xaml", "blue.xaml"}) +
                              "</Application.Resources></Application>");
  const ReadOptions options = project.options({"red.xaml", "App.xaml", "."}, "page.xaml");
  const auto fill = [&](const std::string& resources) {
    const XamlReading reading(inked_page(resources), kWpf, options);
    return reading.fills() + reading.warnings();
  };
  CHECK(fill("") == "#0000ff");
  CHECK(fill(dictionary_of("", {"blue.xaml", "red.xaml"})) == "#ff0000");
  CHECK(fill(dictionary_of(ink_entry("Lime"), {"red.xaml"})) == "#00ff00");
  CHECK(fill(dictionary_of("<Color x:Key='Hue'>Yellow</Color>", {"via.xaml"})) == "#ffff00");
  const XamlReading missing(inked_page(dictionary_of("", {"via.xaml"})), kWpf, options);
  CHECK(missing.warns_of("via.xaml:1: the resource 'Hue'"));
  CHECK(missing.warns_of("/App.xaml:1: the dictionary '/Library;component/x.xaml'"));
}

TEST_CASE("xaml: cycles and damaged dictionaries get a message") {
  const XamlProject project;
  project.put("a.xaml", dictionary_of("", {"b.xaml"}));
  project.put("b.xaml", dictionary_of(ink_entry("Red"), {"a.xaml"}));
  project.put("cut.xaml", "<ResourceDictionary><Color");
  const XamlReading reading(inked_page(dictionary_of("", {"a.xaml", "cut.xaml"})), kWpf,
                            project.options({"."}, ""));
  CHECK(reading.fills() == "#ff0000");
  CHECK(reading.diagnostics.warnings().size() == 2);
  CHECK(reading.warns_of("cycle"));
  CHECK(reading.warns_of("'cut.xaml' was not read"));
  CHECK_THROWS_AS((void)project.options({"cut.xaml"}, ""), Error);
  CHECK_THROWS_AS((void)project.options({"absent"}, ""), Error);
}

TEST_CASE("xaml: a dictionary that is merged many ways is searched once, on any thread") {
  const XamlProject project;
  for (int i = 0; i < 40; ++i) {
    const std::string next = fmt::format("{}.xaml", i + 1);
    project.put(fmt::format("{}.xaml", i), dictionary_of("", {next, next}));
  }
  project.put("40.xaml", dictionary_of(ink_entry("Red")));
  const ReadOptions options = project.options({"."}, "");
  std::array<std::string, 4> results;
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::string& result : results) {
    threads.emplace_back([&] {
      const XamlReading reading(inked_page(dictionary_of("", {"0.xaml"})), kWpf, options);
      result = reading.fills() + reading.warnings();
    });
  }
  for (std::thread& thread : threads) thread.join();
  CHECK(std::ranges::count(results, "#ff0000") == 4);
}

}  // namespace pathflat::test
