#include "pathflat/base/format.h"
#include "support/xaml_reading.h"

#ifdef PATHFLAT_HAS_TEXT

// Liberation Sans has an em of 2048, an ascent of 1854, a descent of 434 and a line gap of 67. Its I is a
// rectangle 1409 high with an advance of 569, and is glyph 44. A space also advances by 569.
namespace pathflat::test {
namespace {

constexpr double kLiberationLine = 1854 + 434 + 67;
constexpr double kLiberationBaseline = 1854 + 67 / 2.0;

/// Of each contour.
std::vector<Box> letter_boxes(const XamlReading& reading) {
  std::vector<Box> boxes;
  for (const Shape& shape : reading.scene().shapes) {
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      boxes.push_back(PathView(reading.scene().paths, {i, i + 1}).tight_bounds(shape.transform));
    }
  }
  return boxes;
}

/// The foot of each letter, from the first one's.
std::string letter_steps(const XamlReading& reading) {
  std::string steps;
  const std::vector<Box> boxes = letter_boxes(reading);
  for (const Box& box : boxes) {
    steps += fmt::format("({:g},{:g})", std::round(box.max.x - boxes[0].max.x),
                         std::round(box.max.y - boxes[0].max.y));
  }
  return steps;
}

std::string text_block(std::string_view attributes, std::string_view content) {
  return fmt::format("<TextBlock FontFamily='Liberation Sans' FontSize='2048' {}>{}</TextBlock>", attributes,
                     content);
}

std::string glyphs_in(std::string_view font, std::string_view attributes) {
  return fmt::format("<Glyphs Fill='Red' FontRenderingEmSize='2048' OriginY='3000' FontUri='{}' {}/>", font,
                     attributes);
}

}  // namespace

TEST_CASE("xaml: a TextBlock's runs, white space and lines") {
  const XamlReading reading(
      text_block("Foreground='Red'", "\n I \n <Run Foreground='Blue'> I </Run> <LineBreak/> I "));
  CHECK(reading.warnings().empty());
  CHECK(reading.fills() == "#ff0000 #0000ff #ff0000");
  CHECK(letter_steps(reading) == "(0,0)(1138,0)(0,2355)");
  CHECK(letter_boxes(reading).at(0).max.y == doctest::Approx(kLiberationBaseline));
  CHECK(letter_boxes(reading).at(0).size().y == doctest::Approx(1409));
  CHECK(reading.scene().hierarchy.text(reading.scene().shapes.at(1).text) == "I");
  CHECK(letter_steps(XamlReading(text_block("xml:space='preserve'", "I  I"))) == "(0,0)(1707,0)");
  CHECK(letter_steps(XamlReading(text_block(
            "Width='2000' TextWrapping='Wrap' TextAlignment='Right' LineHeight='3000'", "I I I"))) ==
        "(0,0)(1138,0)(1138,3000)");
}

TEST_CASE("xaml: text takes its room, even when it is dropped") {
  const std::string stack =
      "<StackPanel TextElement.FontSize='2048' TextElement.FontFamily='Liberation Sans'><TextBlock "
      "Text='II'/>"
      "<Rectangle Fill='Red' Height='1'/></StackPanel>";
  const std::string rule = fmt::format("0 {:g} 1138 {:g}", kLiberationLine, kLiberationLine + 1);
  CHECK(XamlReading(stack).boxes().ends_with(", " + rule));
  const XamlReading dropped(stack, kWpf, {.text = TextMode::drop});
  CHECK(dropped.boxes() + dropped.warnings() == rule);
}

TEST_CASE("xaml: glyph indices hold only in the very font") {
  const std::string font = "C:\\Fonts\\LIBERATIONSANS-REGULAR.TTF";
  const XamlReading indexed(glyphs_in(font, "UnicodeString='oooI' Indices='44,50;(2:1)44,,10,25'"));
  CHECK(indexed.warnings().empty());
  CHECK(letter_steps(indexed) == "(0,0)(1229,-512)(1593,0)");
  CHECK(letter_boxes(indexed).at(0).max.y == doctest::Approx(3000));
  CHECK(letter_steps(XamlReading(glyphs_in(font, "BidiLevel='1' Indices='44,50;44'"))) == "(0,0)(-1024,0)");
  // This family is there, but no file has its name.
  const XamlReading other(glyphs_in("Liberation Sans.ttf", "UnicodeString='II' Indices='50,50;50'"));
  CHECK(letter_steps(other) == "(0,0)(1024,0)");
  CHECK(other.warns_of("glyph indices"));
  CHECK(XamlReading(glyphs_in("Liberation Sans.ttf", "Indices='44'")).scene().shapes.empty());
  CHECK(XamlReading(glyphs_in(font, "UnicodeString='I' Indices='(1:0)44'")).warns_of("invalid"));
}

TEST_CASE("xaml: a GlyphRunDrawing") {
  const XamlReading reading(
      "<GlyphRunDrawing ForegroundBrush='Blue'><GlyphRunDrawing.GlyphRun><GlyphRun "
      "FontRenderingEmSize='2048' BaselineOrigin='0,5' "
      "GlyphIndices='44 44' AdvanceWidths='700 700' GlyphOffsets='0,0 1,2'><GlyphRun.GlyphTypeface>"
      "<GlyphTypeface "
      "FontUri='LiberationSans-Regular.ttf'/></GlyphRun.GlyphTypeface></GlyphRun></"
      "GlyphRunDrawing.GlyphRun></GlyphRunDrawing>");
  CHECK(reading.fills() + reading.warnings() == "#0000ff");
  CHECK(letter_steps(reading) == "(0,0)(701,-2)");
  CHECK(letter_boxes(reading).at(0).max.y == doctest::Approx(5));
}

TEST_CASE("xaml: a missing family becomes a sans-serif, and MAUI's sizes have names") {
  CHECK(XamlReading("<TextBlock FontFamily='No Such Family' Text='I'/>").warns_of("Sans' was used"));
  const XamlReading label("<Label FontFamily='Liberation Sans' FontSize='Title' Text='I'/>", kMaui);
  CHECK(label.warnings().empty());
  CHECK(letter_boxes(label).at(0).size().y == doctest::Approx(24 * 1409 / 2048.0));
}

TEST_CASE("xaml: a presenter sets its control's text in that control's font") {
  const XamlReading reading(
      "<Button FontFamily='Liberation Sans' FontSize='2048' "
      "Foreground='Red'>I<Button.Template><ControlTemplate>"
      "<ContentPresenter/></ControlTemplate></Button.Template></Button>");
  CHECK(reading.warnings().empty());
  CHECK(reading.fills() == "#ff0000");
  CHECK(letter_boxes(reading).at(0).size().y == doctest::Approx(1409));
}

}  // namespace pathflat::test

#endif
