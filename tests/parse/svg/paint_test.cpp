#include <doctest/doctest.h>

#include "parse/svg/reading.h"
#include "pathflat/base/text.h"

namespace pathflat::svg {
namespace {

Reading box_with(std::string_view definitions, std::string_view attributes, const ReadOptions& options = {}) {
  return Reading(fmt::format("{}<rect x='10' y='20' width='40' height='20' {}/>", definitions, attributes),
                 "viewBox='0 0 100 100'", options);
}

std::string image_of(std::string_view root, std::string_view body, std::string_view attributes) {
  std::string address;
  for (const char c : fmt::format("<svg xmlns='http://www.w3.org/2000/svg' {}>{}</svg>", root, body)) {
    address += is_letter(c) || is_digit(c) ? std::string(1, c) : fmt::format("%{:02x}", c);
  }
  return fmt::format("<image {} href='data:image/svg+xml,{}'/>", attributes, address);
}

TEST_CASE("a mask's region and content are placed in either kind of units") {
  const auto placed = [](std::string_view attributes) {
    const Reading found =
        box_with(fmt::format("<mask id='m' {}><rect width='1' height='1'/></mask>", attributes),
                 "mask='url(#m)' transform='translate(1)'");
    const Mask& mask = found.scene().masks.at(0);
    return Reading::text_of(mask.transform * mask.box) + ", " +
           Reading::text_of(
               found.scene().painted_bounds(found.scene().contents.at(mask.content), mask.transform));
  };
  CHECK(placed("") == "7 18 55 42, 1 0 2 1");
  CHECK(placed("maskContentUnits='objectBoundingBox' x='0' width='50%'") == "11 18 31 42, 11 20 51 40");
  CHECK(placed("maskUnits='userSpaceOnUse' maskContentUnits='objectBoundingBox'") ==
        "-9 -10 111 110, 11 20 51 40");
}

TEST_CASE("a mask's kind comes from its type, unless its user names a mode") {
  const auto kind = [](std::string_view own, std::string_view style) {
    return box_with(fmt::format("<mask id='m' {}/>", own), fmt::format("style='{}'", style))
        .scene()
        .masks.at(0)
        .kind;
  };
  CHECK(kind("", "-webkit-mask-image:url(#m)") == MaskKind::luminance);
  CHECK(kind("style='mask-type:alpha'", "mask:url(#m)") == MaskKind::alpha);
  CHECK(kind("mask-type='alpha'", "mask:url(#m) luminance") == MaskKind::luminance);
  CHECK(kind("", "mask:url(#m);mask-mode:alpha") == MaskKind::alpha);
  CHECK(kind("color-interpolation='linearRGB'", "mask:url(#m)") == MaskKind::linear_luminance);
}

TEST_CASE("a mask that cannot be drawn whole hides nothing") {
  const Reading bitmap =
      box_with("<mask id='m'><image href='data:image/png;base64,AAAA'/></mask>", "mask='url(#m)'");
  CHECK(bitmap.scene().masks.empty());
  CHECK(bitmap.diagnostics.warnings().size() == 2);
  CHECK(box_with("<mask id='m'><rect width='9' height='9' mask='url(#m)'/></mask>", "mask='url(#m)'")
            .warns("itself"));
}

TEST_CASE("cairo's filter for a mask of alpha makes the content white") {
  const Reading found = box_with(
      "<filter id='f'><feColorMatrix values='0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0'/></filter>"
      "<mask id='m'><g filter='url(#f)'><rect width='9' height='9' fill-opacity='.5'/></g></mask>",
      "mask='url(#m)'");
  CHECK(found.is_quiet());
  CHECK(found.scene().palette.styles[found.scene().contents.at(0).at(0).style].fill.value().color ==
        Color{255, 255, 255, 0.5});
}

TEST_CASE("a pattern's tile and content are placed through its chain") {
  const auto placed = [](std::string_view attributes) {
    const Reading found =
        box_with(fmt::format("<pattern id='t' width='.5' height='.5'><rect id='r' width='1' "
                             "height='1'/></pattern><pattern id='p' href='#t' {}/>",
                             attributes),
                 "fill='url(#p)'");
    const Pattern& pattern = found.scene().palette.patterns.at(found.style().fill.value().pattern);
    const std::vector<Shape>& content = found.scene().contents.at(pattern.content);
    CHECK(content.at(0).id.empty());
    return Reading::text_of(pattern.transform * Box::at({}, pattern.size)) + ", " +
           Reading::text_of(found.scene().painted_bounds(content, pattern.transform));
  };
  CHECK(placed("") == "10 20 30 30, 10 20 11 21");
  CHECK(placed("patternContentUnits='objectBoundingBox' x='25%'") == "20 20 40 30, 20 20 60 40");
  CHECK(placed("viewBox='0 0 2 2'") == "10 20 30 30, 15 20 20 25");
  CHECK(placed("patternUnits='userSpaceOnUse' y='1' width='10%' patternTransform='scale(2)'") ==
        "0 2 20 3, 0 2 2 4");
}

TEST_CASE("a pattern gives way to a colour on request, or where it has no tile") {
  const std::string_view pattern =
      "<pattern id='p' width='1' height='1'><circle r='1'/></pattern><pattern id='flat' href='#p' "
      "width='0'/>";
  const Reading plain = box_with(pattern, "fill='url(#p)'", {.patterns = PatternMode::plain});
  CHECK((plain.fills() == "888" && plain.scene().contents.empty()));
  CHECK(box_with(pattern, "fill='url(#flat) red'").fills() == "f00");
  CHECK(box_with(pattern, "fill='url(#flat)'").fills() == "-");
  CHECK(box_with("<pattern id='p' width='1' height='1'><image href='a.png'/></pattern>", "fill='url(#p)'")
            .fills() == "888");
  CHECK(box_with("<pattern id='p' width='1' height='1'><circle r='1' fill='url(#p)'/></pattern>",
                 "fill='url(#p)'")
            .warns("itself"));
}

TEST_CASE("paint that a use lends is placed on the box of all that it draws") {
  const Reading found(
      "<pattern id='p' width='1' height='1'><circle r='1'/></pattern><use href='#g' fill='url(#p)'/>"
      "<defs><g id='g' fill='context-fill'><circle r='1' transform='rotate(45)'/><rect width='5' "
      "height='1'/></g></defs>");
  const Pattern& pattern = found.scene().palette.patterns.at(found.style(1).fill.value().pattern);
  CHECK(Reading::text_of(pattern.transform * Box::at({}, pattern.size)) == "-1.414 -1.414 5 1.414");
  CHECK(found.is_quiet());
}

TEST_CASE("a gradient in linear light is brighter in the middle") {
  const Reading found = box_with(
      "<linearGradient id='g' color-interpolation='linearRGB'><stop/><stop offset='1' "
      "stop-color='white'/></linearGradient>",
      "fill='url(#g)'");
  const std::vector<GradientStop>& stops = found.scene().palette.stops;
  CHECK(stops.at(stops.size() / 2).offset == doctest::Approx(0.5));
  CHECK(stops.at(stops.size() / 2).color.red == 188);
}

TEST_CASE("an embedded document is fitted into its image, and keeps to itself") {
  const std::string_view box = "<rect width='30' height='10'/>";
  CHECK(Reading(image_of("viewBox='0 0 20 10'", box, "x='5' width='40' height='40'")).bounds() ==
        "5 10 45 30");
  CHECK(Reading(image_of("width='20' height='10'", box, "height='5'")).bounds() == "0 0 10 5");
  CHECK(Reading(image_of("", "<rect width='50%' height='1'/>", "width='40' height='40'")).bounds() ==
        "0 0 20 1");
  const std::string inner = image_of("viewBox='0 0 30 10'", box, "width='3' height='1'");
  const Reading nested(fmt::format("<style>rect{{fill:red}}</style><g fill='red'>{}</g>",
                                   image_of("viewBox='0 0 3 1'", inner, "width='6' height='2'")));
  CHECK((nested.bounds() == "0 0 6 2" && nested.fills() == "000" && nested.is_quiet()));
}

TEST_CASE("what goes wrong in an embedded document is reported at its image") {
  const Reading found("\n\n" + image_of("", "<use href='#a'/>", "id='a'"));
  REQUIRE(found.warns("in an embedded image, no element has the id 'a'"));
  CHECK(found.diagnostics.warnings()[0].line == 3);
  CHECK(Reading(image_of("", "<g>", "")).warns("an embedded image was left out"));
}

}  // namespace
}  // namespace pathflat::svg
