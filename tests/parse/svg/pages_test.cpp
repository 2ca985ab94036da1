#include <doctest/doctest.h>

#include "parse/svg/reading.h"
#include "pathflat/base/error.h"

namespace pathflat::svg {
namespace {

constexpr std::string_view kOneBox = "<rect x='10' y='10' width='30' height='20'/>";

TEST_CASE("the root turns about the middle of its page") {
  CHECK(Reading(kOneBox, "viewBox='0 0 100 100' transform='scale(1 -1)'").bounds() == "10 70 40 90");
  CHECK(
      Reading(kOneBox, "width='200' height='200' viewBox='0 0 100 100' transform='translate(20)'").bounds() ==
      "20 10 50 30");
  CHECK(Reading(kOneBox, "viewBox='0 0 100 100' style='transform:scale(2px);scale:2;transform-origin:0 0'")
            .bounds() == "20 20 80 60");
  const Reading sizeless(kOneBox, "transform='scale(1 -1)'");
  CHECK(sizeless.page() == "0 0 40 30");
  CHECK(sizeless.bounds() == "10 0 40 20");
}

TEST_CASE("percentages agree with a page that the content decides") {
  const Reading found("<rect width='100%' height='50%'/><path d='M0 0L500 300' fill='odd'/>",
                      "width='100%' height='100%'");
  CHECK(found.page() == "0 0 500 300");
  CHECK(Reading::text_of(found.scene().painted_bounds({found.scene().shapes.data(), 1})) == "0 0 500 150");
  REQUIRE(found.warns("odd"));
  CHECK(found.diagnostics.warnings()[0].count == 1);
  CHECK(Reading("<svg><path d='M0 0L500 300'/></svg><path d='M0 0L400 1'/>", "").bounds() == "0 0 400 100");
  CHECK(Reading("<path d='M-5 0L5 5'/>", "").page() == "-5 0 5 5");
}

TEST_CASE("a nested viewport is clipped in the coordinates of its content, and the root in pixels") {
  const std::string clip = fmt::format("<clipPath id='c'>{}</clipPath>", kOneBox);
  const std::string_view content = "<rect width='90' height='90'/>";
  CHECK(Reading(fmt::format(
                    "{}<svg x='4' width='50' height='50' viewBox='0 0 100 100' clip-path='url(#c)'>{}</svg>",
                    clip, content))
            .bounds() == "9 5 24 15");
  CHECK(Reading(clip + std::string(content),
                "width='200' height='200' viewBox='0 0 100 100' clip-path='url(#c)'")
            .bounds() == "5 5 20 15");
}

TEST_CASE("the symbols of a sprite are drawings of their own") {
  const std::string sprite =
      "<symbol id='a' viewBox='0 0 24 24'><circle id='dot' cx='50%' cy='12' r='10'/></symbol><symbol "
      "id='b'><use href='#dot' x='-50'/></symbol>";
  const std::string_view hidden = "width='0' height='0' style='display:none;visibility:hidden' fill='red'";
  const Reading one(sprite, hidden, {.select = {"a"}});
  REQUIRE(one.scenes.size() == 1);
  CHECK((one.scene().key == "a" && one.page() == "0 0 24 24" && one.bounds() == "2 2 22 22" &&
         one.fills() == "f00" && one.is_quiet()));
  const Reading all(sprite, hidden, {.sprites = SpriteMode::all});
  REQUIRE(all.scenes.size() == 2);
  CHECK((all.scenes[1].key == "b" && all.scenes[1].shapes.size() == 1));
  CHECK(Reading(sprite, hidden).only_notes("--select 'a'"));

  const std::string drawing = sprite + "<use href='#a' width='48' height='48'/>";
  CHECK(Reading(drawing, "viewBox='0 0 99 99'", {.sprites = SpriteMode::all}).bounds() == "4 4 44 44");
  CHECK(Reading(drawing, "viewBox='0 0 99 99'", {.select = {"a"}}).scene().key.empty());
  CHECK(Reading(drawing, "viewBox='0 0 99 99'", {.select = {"b"}}).scene().key == "b");
}

TEST_CASE("the writer's dpi is taken on request, and otherwise advised where it matters") {
  const auto page = [](std::string_view body, std::string_view root, DpiMode mode) {
    return Reading(body, root, {.dpi_mode = mode}).scene().page;
  };
  const std::string_view illustrator = "<!-- Generator: Adobe Illustrator 28.0.0 -->";
  CHECK(page(illustrator, "viewBox='0 0 9 9'", DpiMode::automatic).dpi == 72);
  CHECK(page("", "inkscape:version='0.91 r13725' width='1in' height='1in'", DpiMode::automatic)
            .view_box.max.x == 90);
  CHECK(page(illustrator, "inkscape:version='0.92.4'", DpiMode::automatic).dpi == 96);
  CHECK(page(illustrator, "viewBox='0 0 9 9'", DpiMode::given).dpi_advice.find("75%") != std::string::npos);
  CHECK(page(illustrator, "viewBox='0 0 9 9' width='9mm' height='9mm'", DpiMode::given).dpi_advice.empty());
  CHECK(page("", "viewBox='0 0 9 9'", DpiMode::given).dpi_advice.empty());
}

TEST_CASE("one of Inkscape's pages is measured from its own corner") {
  const std::string body =
      "<s:namedview xmlns:s='urn:s'><inkscape:page width='100' height='100'/><inkscape:page x='100' y='5' "
      "width='50' height='20' inkscape:label='Lid'/></s:namedview>"
      "<rect width='100' height='100'/><rect x='120' y='10' width='20' height='10'/>";
  const std::string_view root = "width='200' height='200' viewBox='0 0 100 100'";
  for (const char* name : {"2", "Lid"}) {
    const Reading lid(body, root, {.page = name});
    CHECK((lid.page() == "0 0 50 20" && lid.bounds() == "20 5 40 15" && lid.is_quiet()));
    CHECK(lid.scene().page.size == Vector{100, 40});
  }
  CHECK(Reading(body, root).only_notes("2 pages"));
  CHECK_THROWS_WITH_AS(Reading(body, root, {.page = "3"}),
                       "--page '3' matches no page; the file has pages 1 to 2, named 'Lid'", Error);
  CHECK(Reading(kOneBox, root, {.page = "1"}).bounds() == "10 10 40 30");
}

}  // namespace
}  // namespace pathflat::svg
