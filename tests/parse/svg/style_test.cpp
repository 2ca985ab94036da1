#include <doctest/doctest.h>

#include "parse/svg/reading.h"

namespace pathflat::svg {
namespace {

using TextPairs = std::initializer_list<std::pair<std::string_view, std::string_view>>;

Reading styled_line(std::string_view css, std::string_view attributes = "") {
  return Reading(
      fmt::format("<style><![CDATA[{}]]></style><g class='g' color='lime'><path id='p' d='M0 0H1' {}/></g>",
                  css, attributes));
}

TEST_CASE("selectors pick the elements that they name") {
  for (const auto& [selector, expected] : TextPairs{{"rect:nth-of-type(2)", "0010"},
                                                    {"g > :first-of-type", "1100"},
                                                    {"rect:last-of-type", "0001"},
                                                    {"g > :only-of-type", "0100"},
                                                    {"g > :nth-last-child(-n + 2)", "0011"},
                                                    {"g > :nth-last-of-type(odd)", "1101"},
                                                    {":nth-child(2 of .a)", "0010"},
                                                    {":is(circle, .b)", "0110"},
                                                    {":where(g > .a, :bogus)", "1010"},
                                                    {"g > :not(circle, .a.b)", "1001"},
                                                    {"rect:not(.a + * + *)", "1001"},
                                                    {"rect:has(+ circle)", "1000"},
                                                    {"g:has(> .b) circle", "0100"},
                                                    {"g:has(line) *", "0000"},
                                                    {"[lang=DE i]", "0001"},
                                                    {":lang(de)", "0001"},
                                                    {"*|circle", "0100"},
                                                    {R"(.\61)", "1010"},
                                                    {"rect/**/.b", "0010"},
                                                    {"rect::before, rect:focus-visible", "0000"}}) {
    const std::string_view shown_selector = selector;
    CAPTURE(shown_selector);
    const Reading found(fmt::format(
        "<style><![CDATA[{}{{display:none}}]]></style><g><rect id='0' class='a' width='1' "
        "height='1'/><circle id='1' r='1'/>"
        "<rect id='2' class='a b' width='1' height='1'/><rect id='3' lang='de' width='1' height='1'/></g>",
        selector));
    std::string hidden = "1111";
    for (const Shape& shape : found.scene().shapes) {
      hidden[static_cast<std::size_t>(found.scene().hierarchy.text(shape.id)[0] - '0')] = '0';
    }
    CHECK(hidden == expected);
    CHECK(found.is_quiet());
  }
}

TEST_CASE("the right declaration wins") {
  for (const auto& [css, attributes] :
       TextPairs{{":where(#p){fill:red} path{fill:lime}", ""},
                 {":is(#q, path){fill:lime} .g path{fill:red}", ""},
                 {".g{ path{fill:lime} } g path{fill:red}", ""},
                 {".g{ > path:first-child{fill:lime} }", ""},
                 {"path{ .g &{fill:lime} fill:red }", ""},
                 {"path{ fill:red; &{fill:red} fill:lime }", ""},
                 {"path{ @media screen{fill:lime} @media print{fill:red} }", ""},
                 {"path{fill:lime} @media (prefers-color-scheme:dark){path{fill:red}}", ""},
                 {"@supports (fill:red) and (not (-moz-a:b)){path{fill:lime}}", ""},
                 {"path{fill:lime} @layer a{#p{fill:red}}", ""},
                 {"@layer a, b; @layer b{path{fill:lime}} @layer a{#p{fill:red}}", ""},
                 {"@layer a{path{fill:lime} @layer b{#p{fill:red}}}", ""},
                 {"@layer a{path{fill:lime!important}} #p{fill:red!important}", ""},
                 {"@layer a{path{fill:red!important}}", "style='fill:lime!important'"},
                 {".x{background:url(a/*.png)} path{fill:lime}", ""},
                 {"<!-- path{fill:lime} -->", ""},
                 {"path{f\\69ll:/**/lime}", ""},
                 {"", "fill='/* a */ lime'"},
                 {".g{fill:lime} path{all:unset}", "fill='red'"},
                 {"", "fill='color-mix(in srgb, currentColor, lime)'"},
                 {"path{fill:light-dark(currentColor, red)}", ""}}) {
    const std::string_view shown_css = css;
    CAPTURE(shown_css);
    const std::string_view shown_attributes = attributes;
    CAPTURE(shown_attributes);
    const Reading found = styled_line(css, attributes);
    CHECK(found.fills() == "0f0");
    CHECK(found.is_quiet());
  }
}

TEST_CASE("variables are inherited as they were resolved where they are declared") {
  for (const auto& [css, attributes] :
       TextPairs{{":root{--c:lime}", "fill='var(--c)'"},
                 {"path{fill:var(--c);--c:lime;--C:red}", ""},
                 {"", "fill='var(--a, VAR(--b, rgb(0, 255, 0)))'"},
                 {":root{--a:lime;--b:var(--a)} .g{--a:red}", "fill='var(--b)'"},
                 {".g{--rgb:0, 255, 0}", "style='fill:rgb(var(--rgb))'"},
                 {"path{--a:var(--b,red);--b:var(--a,red)}", "fill='var(--a, lime)'"},
                 {".g{--c:red} path{--c:initial}", "fill='var(--c,lime)'"},
                 {".g{--c:lime} path{--c:inherit}", "fill='var(--c)'"},
                 {"path{--c:lime!important}", "style='--c:red' fill='var(--c)'"},
                 {"@property --c{syntax:'<color>';inherits:false;initial-value:lime} .g{--c:red}",
                  "fill='var(--c)'"}}) {
    const std::string_view shown_css = css;
    CAPTURE(shown_css);
    const Reading found = styled_line(css, attributes);
    CHECK(found.fills() == "0f0");
    CHECK(found.is_quiet());
  }
  const Reading unset = styled_line(".g{fill:lime} path{fill:red;fill:var(--missing)}");
  CHECK(unset.fills() == "0f0");
  CHECK(unset.warns("--missing"));
  CHECK(styled_line("path{--n:2;stroke:red;stroke-width:var(--n)px}").style().pen.width == 1);
  CHECK(Reading("<defs><path id='p' d='M0 0H1' fill='var(--c)'/></defs><use href='#p' style='--c:red'/><use "
                "href='#p' style='--c:blue'/>")
            .fills() == "f00 00f");
}

TEST_CASE("variables and nested rules cannot blow up") {
  std::string doubling = "path{--v0:xxxxxxxx;";
  for (int i = 1; i < 60; ++i) doubling += fmt::format("--v{}:var(--v{}) var(--v{});", i, i - 1, i - 1);
  CHECK(styled_line(doubling + "fill:var(--v59, lime)}").fills() == "0f0");
  std::string chain = "path{";
  for (int i = 0; i < 2000; ++i) chain += fmt::format("--v{}:var(--v{});", i, i + 1);
  CHECK(styled_line(chain + "--v2000:red;fill:var(--v0)}").warns("no valid value"));
  std::string nested;
  for (int i = 0; i < 500; ++i) nested += "a{";
  CHECK(styled_line(nested + "fill:red").warns("nested"));
}

TEST_CASE("selectors see nothing above or beside what a use draws") {
  const auto fills = [](std::string_view selector) {
    return Reading(fmt::format("<style>{}{{fill:red}}</style><g id='o'><a/><g id='i'><circle "
                               "r='1'/></g></g><use href='#i'/>",
                               selector))
        .fills();
  };
  CHECK(fills("#o circle") == "f00 000");
  CHECK(fills("a + g circle") == "f00 000");
  CHECK(fills("#i circle") == "f00 f00");
  CHECK(fills("use circle") == "000 000");
}

TEST_CASE("shorthands, aliases and calculations reach the geometry") {
  for (const auto& [body, expected] : TextPairs{
           {"<g style='font:italic 700 20px/3 \"A B\", serif'><circle r='1em'/></g>", "-20 -20 20 20"},
           {"<circle r='1em' style='font-size:calc(50% + 2px)'/>", "-10 -10 10 10"},
           {"<circle r='var(--r)' style='--r:calc(10% / 2)'/>", "-5 -5 5 5"},
           {"<rect width='calc(100% - 20px)' height='1'/>", "0 0 80 1"},
           {"<rect width='2' height='1' style='-webkit-transform:scale(2)'/>", "0 0 4 2"},
           {"<rect width='2' height='1' transform='translate(1)' style='scale:2 "
            "1;rotate:90deg;translate:10px 5%'/>",
            "9 7 10 11"},
           {"<rect width='2' height='1' rotate='90'/>", "0 0 2 1"},
           {"<rect x='10' width='40' height='20' style='clip-path:circle()'/>", "20 0 40 20"},
           {"<rect x='10' width='40' height='20' style='clip-path:inset(1px 25% round 2px)'/>", "20 1 40 19"},
           {"<rect x='10' width='40' height='20' style='clip-path:polygon(0 0, 20% 0, 0 5%) view-box'/>",
            "10 0 20 5"},
           {"<rect width='8' height='8' stroke='red' stroke-width='2' style='clip-path:ellipse(50% 1px at "
            "left top)'/>",
            "-1 -1 4 0"}}) {
    const std::string_view shown_body = body;
    CAPTURE(shown_body);
    const Reading found(body);
    CHECK(found.bounds() == expected);
    CHECK(found.is_quiet());
  }
  CHECK(Reading("", "style='background:no-repeat #102030 0 0'").scene().page.background == Color{16, 32, 48});
  CHECK(styled_line(".g{shape-rendering:crispEdges}").style().rendering == ShapeRendering::crisp_edges);
}

TEST_CASE("a warning means that something was lost") {
  for (const std::string_view body :
       {"<style>@keyframes k{to{opacity:0}} .unused{animation:k 1s}</style>", "<blink/><image/><script/>",
        "<g filter='blur(1px)'/>", "<path d='M0 0H1' fill='url(#gone) red'/>",
        "<path d='M0 0H1' style='fill:odd(1);fill:red;stroke-linejoin:arcs'/>",
        "<g display='none' fill='odd'/>",
        "<g style='animation:none;outline:0;zoom:1;background:url(a.png)'/>",
        "<style>g{offset-path:ray(0)} .a{offset:none}</style><g class='a'/>"}) {
    CAPTURE(body);
    CHECK(Reading(body).is_quiet());
  }
  for (const auto& [body, words] :
       TextPairs{{"<style>@keyframes k{to{opacity:0}} g{animation:1s k}</style><g/>", "animations"},
                 {"<g style='offset-path:ray(0)'/>", "offset-path"},
                 {"<g style='outline:1px solid'/>", "outline"},
                 {"<blink><rect/></blink>", "'blink'"},
                 {"<g fill='odd'/>", "'odd'"},
                 {"<g transform='tilt(1)'/>", "'tilt(1)'"},
                 {"<style>@container (width>1px){g{fill:red}}</style>", "@container"},
                 {"<style>@media (odd){g{fill:red}}</style>", "(odd)"},
                 {"<style>g:odd{fill:red}</style>", "g:odd"},
                 {"<style>@import 'a.css';</style>", "'a.css'"},
                 {"<g style='clip-path:shape(from 0 0)'/>", "shape("}}) {
    const std::string_view shown_body = body;
    CAPTURE(shown_body);
    CHECK(Reading(body).warns(words));
  }
}

TEST_CASE("a slip that browsers ignore too gets a note") {
  CHECK(Reading("", "viewbox='0 0 9 9'").only_notes("viewBox"));
  CHECK(Reading("<g className='a'/>").only_notes("spells it class"));
  CHECK(Reading("<Path d='M0 0H1'/>").only_notes("spells it path"));
  CHECK(styled_line("path{fill:odd(1)}", "fill='lime'").only_notes("odd(1)"));
  const Reading jsx = styled_line("", "stroke='red' strokeWidth='5'");
  CHECK(jsx.only_notes("stroke-width"));
  CHECK(jsx.style().pen.width == 1);
}

}  // namespace
}  // namespace pathflat::svg
