#ifdef PATHFLAT_HAS_TEXT

#include "pathflat/text/typesetter.h"

#include <doctest/doctest.h>

#include <random>

#include "pathflat/base/error.h"
#include "pathflat/text/limits.h"
#include "pathflat/text/lines.h"
#include "pathflat/text/matching.h"
#include "text/test_fonts.h"

namespace pathflat::text {
namespace {

/// At a size of 1000, lengths are the font's own units.
struct TypeCase {
  Diagnostics diagnostics;
  Typesetter typesetter{{.fonts = test_fonts()}, diagnostics};
  Style style{.font = {.size = 1000}};
  Text text;

  Shaped shape(std::string_view utf8, Wrap wrap = Wrap::words) {
    text.characters.clear();
    text.spans.clear();
    text.append(utf8, {.style = &style, .wrap = wrap});
    return typesetter.shape(text, 1);
  }
  Lines lines(std::string_view utf8, const LineOptions& options = {}, Wrap wrap = Wrap::words) {
    const Shaped shaped = shape(utf8, wrap);
    return set_lines(text, shaped, options);
  }
  Path outline(std::string_view utf8) {
    const Shaped shaped = shape(utf8);
    Path path;
    for (const Cluster& cluster : shaped.clusters) typesetter.draw(shaped, cluster, {}, path, 1);
    return path;
  }
  [[nodiscard]] bool warned(std::string_view words) const {
    return std::ranges::any_of(diagnostics.warnings(), [&](const Warning& warning) {
      return warning.message.find(words) != std::string::npos;
    });
  }
};

void check_ink(const Path& path, const Box& expected) {
  const Box box = PathView(path).tight_bounds();
  CHECK(distance(box.min, expected.min) < 0.05);
  CHECK(distance(box.max, expected.max) < 0.05);
}

}  // namespace

TEST_CASE_FIXTURE(TypeCase, "a glyph is the font's exact curve") {
  const Path path = outline("O");
  REQUIRE(PathView(path).curve_count() == 1);
  check_ink(path, {{0, -500}, {1000, 0}});  // the parabola reaches half way to its control point
  CHECK(diagnostics.warnings().empty());
}

TEST_CASE_FIXTURE(TypeCase, "kerning and ligatures are on until a feature or spacing turns them off") {
  CHECK(lines("AB").size.x == doctest::Approx(900));
  CHECK(shape("ff").clusters.size() == 1);
  style.features = {{tag("kern"), 0}};
  CHECK(lines("AB").size.x == doctest::Approx(1000));
  style.letter_spacing = 10;
  style.word_spacing = 100;
  CHECK(lines("ff A").size.x == doctest::Approx(300 + 300 + 250 + 600 + 4 * 10 + 100));
}

TEST_CASE_FIXTURE(TypeCase, "spans are kerned together but share no ligature") {
  for (const char* piece : {"A", "Bf", "f"}) text.append(piece, {.style = &style});
  CHECK(set_lines(text, typesetter.shape(text, 1), {}).size.x == doctest::Approx(500 + 400 + 300 + 300));
}

TEST_CASE_FIXTURE(TypeCase, "right-to-left letters are put in their visual order") {
  const std::vector<std::uint32_t> in_latin{0, 2, 1, 3};
  CHECK(shape("AאבB").visual_order({0, 4}) == in_latin);
  text.direction = Direction::right_to_left;
  const std::vector<std::uint32_t> in_hebrew{2, 3, 1, 0};
  CHECK(shape("אבAB").visual_order({0, 4}) == in_hebrew);
}

TEST_CASE_FIXTURE(TypeCase, "a variable font is set to the weight, and another is made bold or slanted") {
  style.font.families = {"blocks variable"};
  style.font.weight = 650;
  check_ink(outline("A"), {{100, -700}, {600, 0}});
  CHECK(lines("A").size.x == doctest::Approx(700));
  style.font.families = {"Blocks"};
  check_ink(outline("A"), Box{{100, -700}, {500, 0}}.grown(1000.0 / 48));
  style.font = {.slant = Slant::italic, .size = 1000};
  check_ink(outline("A"), {{100, -700}, {500 + 700 / 4.0, 0}});
}

TEST_CASE("weights are tried in the order of CSS") {
  const auto order_for = [](double wanted) {
    std::vector<double> weights{100, 300, 400, 500, 600, 900};
    std::ranges::sort(weights, {}, [&](double weight) {
      return mismatch({.weight = {weight, weight}}, {.weight = wanted});
    });
    return weights;
  };
  CHECK(order_for(400) == std::vector<double>{400, 500, 300, 100, 600, 900});
  CHECK(order_for(500) == std::vector<double>{500, 400, 300, 100, 600, 900});
  CHECK(order_for(350) == std::vector<double>{300, 100, 400, 500, 600, 900});
  CHECK(order_for(700) == std::vector<double>{900, 600, 500, 400, 300, 100});
}

TEST_CASE_FIXTURE(TypeCase, "every packing of a font gives all of its glyphs") {
  for (const char* file : {"blocks.ttf", "blocks.woff", "blocks.woff2"}) {
    REQUIRE(typesetter.add_font({file, test_font_bytes(file)}, 1));
    style.font.families = {file};
    check_ink(outline("O"), {{0, -500}, {1000, 0}});  // the last one in the file
  }
  CHECK(diagnostics.warnings().empty());
}

TEST_CASE_FIXTURE(TypeCase, "each character takes the first font that has it") {
  typesetter.add_font(
      {.family = "Some", .bytes = test_font_bytes("blocks-variable.ttf"), .characters = {{'A', 'A'}}}, 1);
  style.font = {.families = {"Some"}, .weight = 900, .size = 1000};
  CHECK(lines("AB").size.x == doctest::Approx(800 + 400));  // from two fonts, so not kerned
  CHECK(diagnostics.warnings().empty());
}

TEST_CASE_FIXTURE(TypeCase, "what is missing or loses its colour is named") {
  style.font.families = {"Absent", "Gone"};
  shape(" ");
  CHECK(diagnostics.warnings().empty());
  CHECK(outline("Z").contour_count() == 0);
  CHECK(warned("'Absent' was not found, and 'Blocks' was used"));
  CHECK(warned("no font has the character 'Z' (U+005A)"));
  CHECK(outline("C").contour_count() == 1);
  CHECK(warned("'C' (U+0043) is a colour or bitmap glyph"));
}

TEST_CASE_FIXTURE(TypeCase, "glyphs are found by their file and index") {
  CHECK_FALSE(typesetter.add_font_file("absent.ttf", "file", 1));
  REQUIRE(typesetter.add_font_file("BLOCKS.TTF", "file", 1));
  style.font.families = {"file"};
  CHECK(typesetter.glyph(style.font, 3, 1).value().advance == doctest::Approx(400));  // B
  CHECK_FALSE(typesetter.glyph(style.font, 12, 1));
}

TEST_CASE("a font that is cut short gives its glyph or a warning") {
  for (const char* file : {"blocks.ttf", "blocks.woff", "blocks.woff2"}) {
    const std::string bytes = test_font_bytes(file);
    for (std::size_t size = 0; size < bytes.size(); size += 13) {
      TypeCase cut;
      const bool is_added = cut.typesetter.add_font({"Cut", bytes.substr(0, size)}, 1);
      CHECK(is_added != cut.warned("damaged"));
      cut.style.font.families = {"Cut"};
      CHECK((cut.outline("O").contour_count() == 1) != cut.warned("has no outline"));
    }
  }
}

TEST_CASE_FIXTURE(TypeCase, "the glyphs of a drawing are limited") {
  CHECK_THROWS_AS(shape(std::string(limits::kGlyphs + 1, 'A')), Error);
}

TEST_CASE_FIXTURE(TypeCase, "lines break after spaces, at line feeds, and inside words on request") {
  CHECK(lines("A A A", {.width = 1450}).size == Vector{1450, 2000});
  CHECK(lines("A A A", {.width = 1449}).size == Vector{600, 3000});
  CHECK(lines("A A A", {.width = 1}, Wrap::never).size == Vector{2300, 1000});
  CHECK(lines("AAA", {.width = 1300}).size == Vector{1800, 1000});
  CHECK(lines("AAA", {.width = 1300}, Wrap::anywhere).size == Vector{1200, 2000});
  CHECK(lines("日日", {.width = 1500}).size == Vector{1000, 2000});
  CHECK(lines("A\n\nB\n").size == Vector{600, 3000});
}

TEST_CASE_FIXTURE(TypeCase, "lines are aligned without the spaces that end them") {
  CHECK(lines("A  \nB", {.width = 1000, .align = Align::center}).origins[0] == Point{200, 800});
  CHECK(lines("A\nB", {.align = Align::right}).origins[2] == Point{200, 1800});
  CHECK(lines("A A A", {.width = 2000, .align = Align::justify}).origins[2] == Point{1400, 800});
}

TEST_CASE_FIXTURE(TypeCase, "wrapping fills each line as far as its words allow") {
  std::mt19937 random(7);
  for (int round = 0; round < 50; ++round) {
    const auto width = static_cast<double>(2400 + random() % 4000);
    std::string words;
    std::vector<double> expected;
    for (int i = 0; i < 20; ++i) {
      const std::size_t letters = 1 + random() % 4;
      words += std::string(letters, 'A') + ' ';
      const auto word = static_cast<double>(600 * letters);
      if (expected.empty() || expected.back() + 250 + word > width) expected.push_back(-250);
      expected.back() += 250 + word;
    }
    std::vector<double> found;
    for (const TextLine& line : lines(words, {.width = width}).lines) {
      found.push_back(std::round(line.box.size().x));
    }
    CHECK(found == expected);
  }
}

}  // namespace pathflat::text

#endif
