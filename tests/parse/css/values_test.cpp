#include "pathflat/parse/css/values.h"

#include <doctest/doctest.h>

#include "pathflat/base/format.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/css/color/spaces.h"
#include "pathflat/parse/css/conditions.h"
#include "support/random.h"

namespace pathflat::css {
namespace {

std::string hex_of_css(std::string_view text) {
  const auto color = parse_css_color(text);
  return color ? fmt::format("{:02x}{:02x}{:02x} {:.2f}", color->red, color->green, color->blue, color->alpha)
               : "invalid";
}

TEST_CASE("math functions mix units, and refuse what has no type") {
  const LengthContext context{{200, 100}, 96, 10};
  for (const auto& [text, expected] :
       std::initializer_list<std::pair<std::string_view, double>>{{"calc(100% - 20px)", 180},
                                                                  {"calc(1in/2 + 2*(1em - 1px))", 66},
                                                                  {"min(50%, 3em)", 30},
                                                                  {"MAX(1px, calc(2px * -3), 1vh * 5)", 5},
                                                                  {"clamp(10px, 50%, 4em)", 40},
                                                                  {"clamp(9px, 1px, 2px)", 9},
                                                                  {"calc(10px * sin(30deg))", 5},
                                                                  {"calc(6px / 2px * 1em)", 30}}) {
    const std::string_view shown_text = text;
    CAPTURE(shown_text);
    CHECK(context.resolve(parse_length(text).value(), Axis::x) == doctest::Approx(expected));
  }
  for (const std::string_view text : {"calc(1px + 2)", "calc(1px -2px)", "calc(1px * 2px)", "calc(1px / 0)",
                                      "calc()", "min(1px, 1deg)", "calc(1px) 2", "(1px)", "pi"}) {
    CAPTURE(text);
    CHECK(!parse_length(text));
  }
  CHECK(!parse_length("calc" + std::string(100'000, '(') + "1px"));
  CHECK(parse_transform("translate(calc(50% + 1px), min(1em, 2px)) scale(calc(1 + 1))", context) ==
        Affine{2, 0, 0, 2, 101, 2});
}

TEST_CASE("colour functions give the sRGB values of the specification's examples") {
  for (const auto& [text, expected] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
           {"lab(54.29% 80.8 69.89)", "ff0000 1.00"},
           {"lch(46.278 67.98 134.38)", "008000 1.00"},
           {"oklch(62.796% 0.25768 29.234deg)", "ff0000 1.00"},
           {"oklab(0.45201 -0.03246 -0.31153 / 25%)", "0000ff 0.25"},
           {"hwb(120 20% 20%)", "33cc33 1.00"},
           {"hwb(0 60% 90%)", "666666 1.00"},
           {"color(srgb 1 20% none)", "ff3300 1.00"},
           {"color(srgb-linear 0.2159 0 1)", "8000ff 1.00"},
           {"color(xyz 0.9505 1 1.089)", "ffffff 1.00"},
           {"color(display-p3 0.9175 0.2003 0.1386)", "ff0000 1.00"},
           {"color(display-p3 0 1 0)", "00ff00 1.00"},
           {"color(a98-rgb 0.8586 0 0)", "ff0000 1.00"},
           {"color(prophoto-rgb 0.7022 0.2757 0.1035)", "ff0000 1.00"},
           {"color(rec2020 0.792 0.231 0.0738)", "ff0000 1.00"},
           {"light-dark(rgb(1, 2, 3), white)", "010203 1.00"},
           {"rgb(calc(200 + 55), 0, 0)", "ff0000 1.00"},
           {"rgb(from #102030 b g calc(r * 2) / .5)", "302020 0.50"},
           {"hsl(from red calc(h + 120) s l)", "00ff00 1.00"},
           {"color-mix(in srgb, red 20%, blue)", "3300cc 1.00"},
           {"color-mix(in srgb, 10% red, blue 40%)", "3300cc 0.50"},
           {"color-mix(in oklab, red 40%, transparent)", "ff0000 0.40"},
           {"color-mix(in hsl, red, blue)", "ff00ff 1.00"},
           {"color-mix(in hsl longer hue, red, blue)", "00ff00 1.00"},
           {"color-mix(in oklch, white, black)", "636363 1.00"},
           {"rgb(0, 50%, 0)", "invalid"},
           {"oklch(1, 0, 0)", "invalid"},
           {"color(lab 0 0 0)", "invalid"},
           {"color-mix(in srgb, red 120%, blue)", "invalid"},
           {"light-dark(red)", "invalid"},
           {"rgb(1px 0 none)", "invalid"}}) {
    const std::string_view shown_text = text;
    CAPTURE(shown_text);
    CHECK(hex_of_css(text) == expected);
  }
}

TEST_CASE("a colour comes back from every space") {
  test::Random random(3);
  for (int space = 0; space <= static_cast<int>(ColorSpace::oklch); ++space) {
    for (int round = 0; round < 20; ++round) {
      const Channels rgb{random.between(0, 1), random.between(0, 1), random.between(0, 0.1)};
      const Channels back =
          convert_color(convert_color(rgb, ColorSpace::srgb, static_cast<ColorSpace>(space)),
                        static_cast<ColorSpace>(space), ColorSpace::srgb);
      for (std::size_t i = 0; i < 3; ++i) REQUIRE(std::abs(back[i] - rgb[i]) < 1e-6);
    }
  }
}

TEST_CASE("media queries see a light screen of the picture's size") {
  const Vector window{300, 200};
  for (const std::string_view query :
       {"", "only screen", "not print", "print, (prefers-color-scheme: light)",
        "(min-width: 300px) and (orientation: landscape)", "(100px < height <= 200px)", "(odd) or (hover)",
        "screen and (not (forced-colors))"}) {
    CAPTURE(query);
    CHECK(media_applies(query, window) == true);
  }
  for (const std::string_view query : {"print", "(prefers-color-scheme: dark)", "(max-width: 299px)",
                                       "(width > 20em)", "print and (odd)", "(prefers-reduced-motion)"}) {
    CAPTURE(query);
    CHECK(media_applies(query, window) == false);
  }
  CHECK(!media_applies("(odd: 1)", window).has_value());
  CHECK(!media_applies("(min-width: 1px)", std::nullopt).has_value());
}

}  // namespace
}  // namespace pathflat::css
