#include "pathflat/base/format.h"
#include "support/xaml_reading.h"

namespace pathflat::test {
namespace {

/// A canvas on which each Button has the template.
std::string with_button_template(std::string_view parts, std::string_view buttons) {
  return fmt::format(
      "<Canvas xmlns:my='using:Demo'><Canvas.Resources><Style TargetType='Button'>"
      "<Setter Property='Background' Value='Blue'/><Setter Property='Template'><Setter.Value>"
      "<ControlTemplate>{}</ControlTemplate></Setter.Value></Setter></Style></Canvas.Resources>{}</Canvas>",
      parts, buttons);
}

}  // namespace

TEST_CASE("xaml: a template takes its values from each control that it is drawn for") {
  for (const std::string binding :
       {"{TemplateBinding Background}", "{TemplateBinding Property=Control.Background}",
        "{Binding Background, RelativeSource={RelativeSource TemplatedParent}}",
        "{Binding Path=(Control.Background), RelativeSource={RelativeSource Mode=TemplatedParent}}",
        "{Binding Background, RelativeSource={RelativeSource FindAncestor, AncestorType={x:Type Button}}}",
        "{Binding $parent[Button].Background}"}) {
    CAPTURE(binding);
    const XamlReading reading(with_button_template(
        "<Canvas><Rectangle Width='{TemplateBinding my:Icon.Size}' Height='{TemplateBinding Height}' Fill='" +
            binding + "'/></Canvas>",
        "<Button my:Icon.Size='4' Height='2' Background='Red'/><Button my:Icon.Size='6' Height='3' "
        "Canvas.Left='10'/>"));
    CHECK(reading.warnings().empty());
    CHECK(reading.fills() == "#ff0000 #0000ff");
    CHECK(reading.boxes() == "0 0 4 2, 10 0 16 3");
  }
}

TEST_CASE("xaml: a presenter shows the control's content, also inside the same template") {
  const XamlReading reading(with_button_template(
      "<Border Background='{TemplateBinding Background}' Padding='{TemplateBinding "
      "Padding}'><ContentPresenter/></Border>",
      "<Button Padding='1' Background='Red'><Button Padding='2'><Rectangle Width='4' Height='4' Fill='Lime'/>"
      "</Button></Button>"));
  CHECK(reading.warnings().empty());
  CHECK(reading.fills() == "#ff0000 #0000ff #00ff00");
  CHECK(reading.boxes() == "0 0 10 10, 1 1 9 9, 3 3 7 7");
  const std::string square = "<Rectangle Width='2' Height='2' Fill='Red'/>";
  CHECK(xaml_boxes(with_button_template("<StackPanel Orientation='Horizontal' IsItemsHost='True'/>",
                                        "<Button>" + square + square + "</Button>")) == "0 0 2 2, 2 0 4 2");
  CHECK(xaml_boxes(with_button_template("<ContentControl Margin='5' Content='{TemplateBinding Content}'/>",
                                        "<Button>" + square + "</Button>")) == "5 5 7 7");
}

TEST_CASE("xaml: a template inherits the foreground around its control") {
  const std::string parts =
      "<Grid><Path Data='M0,0 H1 V1' Fill='{TemplateBinding Foreground}'/><PathIcon Data='M0,0 H1 "
      "V1'/></Grid>";
  CHECK(XamlReading(
            with_button_template(parts, "<Border TextElement.Foreground='Red'><Button/></Border><Button/>"))
            .fills() == "#ff0000 #ff0000 #000000 #000000");
}

TEST_CASE("xaml: a keyed template has the values of the style that sets it") {
  const XamlReading reading(
      "<ResourceDictionary><ControlTemplate x:Key='Tick'><Path Data='M0,0 H1 V1' Fill='{TemplateBinding "
      "Background}'/>"
      "</ControlTemplate><Style TargetType='CheckBox'><Setter Property='Background' Value='Lime'/>"
      "<Setter Property='Template' Value='{StaticResource Tick}'/></Style></ResourceDictionary>");
  CHECK(reading.fills() == "#00ff00");
  CHECK(reading.warnings().empty());
}

TEST_CASE("xaml: a binding that the file cannot answer gets a warning") {
  const auto filled_by = [](const std::string& binding) {
    return XamlReading(
        with_button_template("<Path x:Name='p' Data='M0,0 H1 V1' Fill='" + binding + "'/>", "<Button/>"));
  };
  CHECK(filled_by("{TemplateBinding Accent}").warns_of("takes 'Accent' from its control"));
  for (const char* binding :
       {"{TemplateBinding Background, Converter={StaticResource Darker}}", "{Binding Background}",
        "{Binding Fill, ElementName=p}", "{Binding Fill, ElementName=nobody}",
        "{Binding Background.Color, RelativeSource={RelativeSource TemplatedParent}}"}) {
    CAPTURE(binding);
    CHECK(filled_by(binding).warns_of("known only when the program runs"));
    CHECK(filled_by(binding).fills() == "#808080");
  }
  CHECK(XamlReading(with_button_template("<Grid Width='{TemplateBinding Foreground}'/>", "<Button/>"))
            .warns_of("is invalid"));
  CHECK(XamlReading(with_button_template("<Grid><Button/></Grid>", "<Button/>"))
            .warns_of("holds its own control"));
}

TEST_CASE("xaml: a binding to a named element, or to itself, has the value that is written there") {
  CHECK(xaml_boxes("<Canvas><Rectangle x:Name='a' Fill='Red' Width='3' Height='{Binding Width, "
                   "RelativeSource={RelativeSource Self}}'/>"
                   "<Rectangle Fill='Red' Height='1'><Rectangle.Width><Binding ElementName='a' "
                   "Path='Height'/></Rectangle.Width>"
                   "</Rectangle></Canvas>") == "0 0 3 3, 0 0 3 1");
}

TEST_CASE("xaml: a scroller is exact, and warns only of what it cuts off") {
  CHECK(xaml_boxes("<ScrollView WidthRequest='10' HeightRequest='50'><VerticalStackLayout>"
                   "<BoxView Color='Red' HeightRequest='20'/></VerticalStackLayout></ScrollView>",
                   kMaui) == "0 0 10 20");
  const XamlReading cut(
      "<ScrollViewer Width='10' Height='10'><Ellipse Fill='Red' Height='20'/></ScrollViewer>");
  CHECK(cut.boxes() == "0 0 10 10");
  CHECK(cut.warns_of("only by scrolling"));
}

TEST_CASE("xaml: a control without a template is said to be left out only if nothing of it is drawn") {
  const XamlReading painted("<Button Width='9' Height='9' Background='Red'/>");
  CHECK(painted.boxes() == "0 0 9 9");
  CHECK(painted.warnings() == "'Button' is not a shape, so only its background and border were drawn");
  CHECK(XamlReading("<Button Width='9' Height='9'/>").warns_of("was left out"));
}

}  // namespace pathflat::test
