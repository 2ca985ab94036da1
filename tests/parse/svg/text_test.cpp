#ifdef PATHFLAT_HAS_TEXT

#include <doctest/doctest.h>

#include <sstream>

#include "pathflat/parse/svg/text/list_style.h"
#include "pathflat/pathflat.h"
#include "text/test_fonts.h"

namespace pathflat {
namespace {

/// At the size of 10, A is 6 wide with ink from 1 to 5 and 7 high, and B is 4 wide with ink from 1 to 3 and 5
/// high. A space is 2.5 wide, the ascent is 8 and the descent 2.
class Lettering {
 public:
  explicit Lettering(const std::string& body)
      : flat_(convert(read("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100' font-size='10'>" +
                               body + "</svg>",
                           {.fonts = test_fonts()}, diagnostics_)
                          .at(0),
                      {.tolerance = Length{1e-4}}, diagnostics_)) {}

  [[nodiscard]] FlatDrawing::Shape shape(std::size_t index) const { return flat_.shape(index); }
  [[nodiscard]] std::vector<std::string> strings() const {
    std::vector<std::string> all;
    for (std::size_t i = 0; i < flat_.shape_count(); ++i) all.emplace_back(shape(i).text);
    return all;
  }
  [[nodiscard]] std::string warnings() const {
    std::string all;
    for (const Warning& warning : diagnostics_.warnings()) all += warning.message;
    return all;
  }
  /// The left, top, right and bottom of each contour, to two decimals.
  [[nodiscard]] std::string boxes() const {
    std::ostringstream all;
    for (std::size_t i = 0; i < flat_.shape_count(); ++i) {
      for (const auto& line : shape(i).polylines) {
        Box box;
        for (const Point point : line.points) box.include(point);
        const auto rounded = [](double value) { return std::round(100 * value) / 100 + 0.0; };
        all << '[' << rounded(box.min.x) << ' ' << rounded(box.min.y) << ' ' << rounded(box.max.x) << ' '
            << rounded(box.max.y) << ']';
      }
    }
    return all.str();
  }

 private:
  Diagnostics diagnostics_;
  FlatDrawing flat_;
};

void check_lettering(const std::string& body, const std::string& boxes) {
  CAPTURE(body);
  const Lettering lettering(body);
  CHECK(lettering.boxes() == boxes);
  CHECK(lettering.warnings().empty());
}

std::string html_label(const std::string& style, const std::string& content) {
  return "<foreignObject x='10' y='20' width='40' height='40'><div xmlns='http://www.w3.org/1999/xhtml' "
         "style='" +
         style + "'>" + content + "</div></foreignObject>";
}

}  // namespace

TEST_CASE("text is placed by its lists, with inner ones first") {
  check_lettering("<text x='10' y='20'>AB</text>", "[11 13 15 20][16 15 18 20]");
  check_lettering("<text x='10 30' y='20'>AAA</text>", "[11 13 15 20][31 13 35 20][37 13 41 20]");
  check_lettering("<text y='20' dx='1 2' dy='0 1em'>AAA</text>", "[2 13 6 20][10 23 14 30][16 23 20 30]");
  check_lettering("<text y='20' x='10 20 30'>A<tspan x='50%'>A</tspan>A</text>",
                  "[11 13 15 20][51 13 55 20][31 13 35 20]");
  check_lettering("<text x='10' y='20' rotate='0 90'>AAA</text>", "[11 13 15 20][16 21 23 25][22 21 29 25]");
}

TEST_CASE("white space in text collapses unless it is kept") {
  check_lettering("<text y='10'>\n A \t<tspan> A </tspan>\n</text>", "[1 3 5 10][9.5 3 13.5 10]");
  check_lettering("<text y='10' xml:space='preserve'>\nA</text>", "[3.5 3 7.5 10]");
  check_lettering("<text y='10' style='white-space:pre'>  A</text>", "[6 3 10 10]");
  check_lettering("<text y='10'>A<tspan display='none'>A</tspan><tspan visibility='hidden'>A</tspan>A</text>",
                  "[1 3 5 10][13 3 17 10]");
}

TEST_CASE("each chunk of text is anchored, in its direction") {
  check_lettering(
      "<text x='50' y='10' text-anchor='middle'>A<tspan x='20' text-anchor='end'>A </tspan></text>",
      "[48 3 52 10][15 3 19 10]");
  check_lettering("<text x='50' y='10' direction='rtl'>אב</text>", "[47 7 49 10][42 6 46 10]");
  check_lettering("<text x='50' y='10' direction='rtl' unicode-bidi='bidi-override'>Aa</text>",
                  "[45 3 49 10][40 5 43 10]");
}

TEST_CASE("baselines follow the font's metrics") {
  check_lettering("<g dominant-baseline='central'><text y='20'>A</text></g>", "[1 16 5 23]");
  check_lettering("<text y='20' dominant-baseline='middle'>A</text>", "[1 15.5 5 22.5]");
  check_lettering("<text y='20' alignment-baseline='text-before-edge'>A</text>", "[1 21 5 28]");
  check_lettering(
      "<text y='20'><tspan baseline-shift='20%'><tspan baseline-shift='super'>A</tspan></tspan></text>",
      "[1 6 5 13]");
}

TEST_CASE("textLength stretches the gaps or the glyphs") {
  check_lettering("<text y='10' textLength='30'>AAA</text>", "[1 3 5 10][13 3 17 10][25 3 29 10]");
  check_lettering("<text y='10' textLength='24' lengthAdjust='spacingAndGlyphs'>AA</text>",
                  "[2 3 10 10][14 3 22 10]");
}

TEST_CASE("vertical text turns letters and keeps ideographs upright") {
  check_lettering("<text x='50' y='10' writing-mode='tb'>A</text>", "[47 11 54 15]");
  const Lettering ideograph("<text x='50' y='10' writing-mode='tb'>日</text>");
  Box box;
  const std::span<const Point> points = ideograph.shape(0).polylines.at(0).points;
  for (const Point point : points) box.include(point);
  CHECK(distance(Point{box.min.x, box.size().y}, {46, 2}) < 1e-3);
}

TEST_CASE("text follows a path, as far as that goes") {
  const std::string path = "<defs><path id='p' d='M10 10H22V22' pathLength='48'/></defs>";
  check_lettering(path + "<text><textPath href='#p' startOffset='25%'>AAAA</textPath></text>",
                  "[17 3 21 10][22 11 29 15][22 17 29 21]");
  check_lettering(path + "<text><textPath href='#p' startOffset='12'>A</textPath>A</text>",
                  "[17 3 21 10][23 15 27 22]");
  check_lettering("<text><textPath path='M0 10H20' side='right'>A</textPath></text>", "[15 10 19 17]");
  CHECK(Lettering("<text><textPath>A</textPath></text>").warnings().find("names no path") !=
        std::string::npos);
}

TEST_CASE("font properties inherit, also through use") {
  check_lettering(
      "<defs><text id='t' y='10' font-weight='bolder'>A</text></defs>"
      "<use href='#t' font-family='Absent, \"Blocks\\20Variable\"' font-weight='600'/>",
      "[1 3 7 10]");
  check_lettering("<g letter-spacing='.2em'><text y='20' font-size='20'>AA</text></g>",
                  "[2 6 10 20][16 6 24 20]");
  check_lettering("<text y='10' style='text-transform:uppercase;font-kerning:none'>ab</text>",
                  "[1 3 5 10][7 5 9 10]");
  check_lettering("<text y='20' style='font-size-adjust:1'>a</text>", "[2 10 8 20]");
  check_lettering("<text y='10' font-variant='small-caps'>a</text>", "[0.7 5.1 3.5 10]");
}

TEST_CASE("an underline lies beneath the text, in the paint of the element that asks for it") {
  const Lettering lettering(
      "<text y='10' fill='red' text-decoration='underline'><tspan fill='blue'>AA</tspan></text>");
  CHECK(lettering.boxes() == "[0 10.5 12 11.5][1 3 5 10][7 3 11 10]");
  CHECK(lettering.shape(0).fill.value().paint.color.red == 255);
  CHECK(lettering.shape(1).fill.value().paint.color.blue == 255);
}

TEST_CASE("a run of text in one style is one shape") {
  const Lettering lettering(
      "<text id='t' fill-rule='evenodd'>A<tspan>B </tspan><tspan fill='red'>a</tspan> <tspan "
      "x='0'>ff</tspan></text>");
  CHECK(lettering.strings() == std::vector<std::string>{"AB ", "a", "ff"});
  CHECK(lettering.shape(1).id == "t");
  CHECK(lettering.shape(0).fill.value().rule == FlatDrawing::Fill::Rule::nonzero);
}

TEST_CASE("hidden text loses nothing, whatever it lacks") {
  check_lettering("<g visibility='hidden' font-family='Absent'><text>Z</text>" + html_label("", "<table/>") +
                      "</g><text y='10'>A</text>",
                  "[1 3 5 10]");
}

TEST_CASE("text clips, and its cells are its bounding box") {
  check_lettering(
      "<clipPath id='c'><text y='10'>A</text></clipPath><rect width='3' height='50' clip-path='url(#c)'/>",
      "[1 3 3 10]");
  check_lettering(
      "<clipPath id='c' clipPathUnits='objectBoundingBox'><rect width='.5' height='.5'/></clipPath>"
      "<text y='10' clip-path='url(#c)'>A</text>",
      "[1 3 3 7]");
}

TEST_CASE("a drawing's own font gives glyphs, ligatures and kerning") {
  const std::string font =
      "<font id='id' horiz-adv-x='50'><font-face font-family='Own' units-per-em='100'/>"
      "<glyph unicode='xy' d='M0 0H40V10z'/><glyph unicode='x' glyph-name='ex' d='M0 0H10V20z'/>"
      "<glyph unicode='y' lang='de' d='M0 0H10V90z'/><glyph unicode='y' horiz-adv-x='20' d='M0 0H10V30z'/>"
      "<glyph unicode='yx' d='M0 0H1V1z'/><glyph unicode=',' d='M0 0H10V-10z'/>"
      "<hkern g1='ex' u2=',' k='30'/><hkern u1='U+7?' u2='U+2C-78' k='-10'/></font>";
  const auto set = [&](const std::string& more, const std::string& content) {
    return font + "<text y='10' font-family='Own' " + more + ">" + content + "</text>";
  };
  check_lettering(set("", "xy"), "[0 9 4 10]");
  check_lettering(set("letter-spacing='1'", "xy"), "[0 8 1 10][6 7 7 10]");
  check_lettering(set("", "yx"), "[0 7 1 10][3 8 4 10]");  // a ligature after its first letter is never used
  check_lettering(set("", "x,"), "[0 8 1 10][2 10 3 11]");
  check_lettering(set("style='font-kerning:none'", "x,"), "[0 8 1 10][5 10 6 11]");
  check_lettering(set("xml:lang='de-CH'", "y"), "[0 1 1 10]");
  check_lettering(set("", "x A"), "[0 8 1 10][11 3 15 10]");
  check_lettering(set("font-style='italic'", "x"), "[0 8 1.5 10]");
  check_lettering(font +
                      "<style>@font-face{font-family:F;src:url('#id') format(svg)}</style>"
                      "<text y='10' font-family='F'>x</text>",
                  "[0 8 1 10]");
  CHECK(Lettering(set("", "x")).shape(0).fill.has_value());
}

TEST_CASE("an SVG font is made bold, joins its letters, and reports its faults") {
  const auto set = [](const std::string& glyphs, const std::string& more, const std::string& content) {
    return "<font id='F' horiz-adv-x='1000'>" + glyphs + "</font><text y='10' font-family='F' " + more + ">" +
           content + "</text>";
  };
  // Bold adds a 48th of the em on each side.
  check_lettering(set("<glyph unicode='x' d='M0 0H500V500H0z'/>", "font-weight='bold'", "x"),
                  "[-0.21 4.79 5.21 10.21]");
  check_lettering(set("<glyph unicode='ب' arabic-form='isolated' d='M0 0H100V100z'/>"
                      "<glyph unicode='ب' arabic-form='initial' d='M0 0H100V200z'/>"
                      "<glyph unicode='ب' arabic-form='medial' d='M0 0H100V300z'/>"
                      "<glyph unicode='ب' arabic-form='terminal' d='M0 0H100V400z'/>",
                      "", "ببب ب"),
                  "[40 8 41 10][30 7 31 10][20 6 21 10][0 9 1 10]");
  const auto warns = [&](const std::string& glyphs, std::string_view message) {
    return Lettering(set(glyphs, "", "A")).warnings().find(message) != std::string::npos;
  };
  CHECK(warns("<glyph unicode='A' d='M0 0H9V9zM1'/>", "faulty path data"));
  CHECK(warns("<glyph unicode='A' d='M0 0Q1e12 1e12 0 9'/>", "faulty path data"));
  CHECK(warns("<glyph unicode='A'><image/></glyph>", "was left out"));
  CHECK(warns("<font-face units-per-em='0'/><glyph unicode='A' d='M0 0H9V9z'/>", "is damaged"));
  std::string many;
  for (int i = 0; i < 1800; ++i) many += "<glyph unicode='A'/>";
  CHECK(warns(many + "<hkern u1='A' u2='A' k='1'/>", "too large"));
}

TEST_CASE("a label wraps, aligns and centres") {
  check_lettering(html_label("width:15px", "A A A"), "[11 21 15 28][19.5 21 23.5 28][11 31 15 38]");
  check_lettering(html_label("text-align:center;line-height:2", "A<br/>B"), "[28 26 32 33][29 48 31 53]");
  check_lettering(
      html_label("display:flex;align-items:unsafe center;justify-content:unsafe center;width:2px;height:2px;"
                 "padding-top:19px;margin-left:19px",
                 "<div style='font-size:0'><div "
                 "style='display:inline-block;font-size:10px;white-space:nowrap'>A A</div></div>"),
      "[23.75 36 27.75 43][32.25 36 36.25 43]");
  check_lettering(html_label("", "<p>A</p><p>A</p>"), "[11 31 15 38][11 51 15 58]");
}

TEST_CASE("a label has backgrounds and colours") {
  const Lettering lettering(html_label("display:table-cell;padding:1px;background-color:red",
                                       "<font color='blue' size='1'>A</font>"));
  CHECK(lettering.boxes() == "[10 20 18 32][12 22 16 29]");
  CHECK(lettering.shape(0).fill.value().paint.color.red == 255);
  CHECK(lettering.shape(1).fill.value().paint.color.blue == 255);
}

TEST_CASE("spaces at the end of a label's line hang, unless white-space says otherwise") {
  // "A A" is 14.5 wide, and 17 with a space after it.
  check_lettering(html_label("width:15px;white-space:pre-wrap", "A A A"),
                  "[11 21 15 28][19.5 21 23.5 28][11 31 15 38]");
  check_lettering(html_label("width:15px;white-space:break-spaces", "A A A"),
                  "[11 21 15 28][11 31 15 38][19.5 31 23.5 38]");
  check_lettering(html_label("width:9px;white-space:break-spaces", "A  A"), "[11 21 15 28][13.5 31 17.5 38]");
  for (const std::string mode : {"pre", "pre-wrap", "break-spaces"}) {
    check_lettering(html_label("text-align:right;white-space:" + mode, "A  "), "[40 21 44 28]");
  }
}

TEST_CASE("a property that exists only in CSS is not taken from an attribute") {
  check_lettering("<text y='10' font-kerning='none' text-transform='lowercase'>AB</text>",
                  "[1 3 5 10][6 5 8 10]");
  check_lettering("<text y='10' style='font-kerning:none'>AB</text>", "[1 3 5 10][7 5 9 10]");
}

TEST_CASE("the items of a list have markers beside them") {
  const auto list = [](const std::string& style, const std::string& items) {
    return html_label("", "<ul style='margin:0;padding-left:20px;" + style + "'>" + items + "</ul>");
  };
  // For an ascent of 8, a bullet is 3 wide, 12 before the item and 4 below the top of its line.
  check_lettering(list("", "<li>A</li><li/><li>B</li>"),
                  "[31 21 35 28][18 24 21 27][18 34 21 37][31 43 33 48][18 44 21 47]");
  check_lettering(list("list-style:none", "<li>A</li>"), "[31 21 35 28]");
  const std::string point = "<font id='P' horiz-adv-x='200'><glyph unicode='.' d='M0 0H100V100z'/></font>";
  // "B. " is 8.5 wide.
  check_lettering(point + list("list-style:upper-alpha;font-family:Blocks,P", "<li value='2'>A</li>"),
                  "[31 21 35 28][22.5 23 24.5 28][25.5 27 26.5 28]");
  const Lettering counted(
      point + "<style>ol{margin:0;padding-left:12px}</style>" +
      html_label("font-family:Blocks,P",
                 "<ol type='A' reversed=''><li>a<ol type='A'><li>f</li></ol></li><li>O</li></ol>"));
  CHECK(counted.strings() == std::vector<std::string>{"a", "f", "A.", "B.", "O", "A."});
}

TEST_CASE("list markers count in letters and Roman numerals as far as those go") {
  using enum svg::ListMarker;
  CHECK(svg::list_marker_text(lower_alpha, 26) == "z. ");
  CHECK(svg::list_marker_text(lower_alpha, 27) == "aa. ");
  CHECK(svg::list_marker_text(upper_alpha, 0) == "0. ");
  CHECK(svg::list_marker_text(upper_roman, 1994) == "MCMXCIV. ");
  CHECK(svg::list_marker_text(lower_roman, 4000) == "4000. ");
  CHECK(svg::list_marker_text(two_digits, 7) == "07. ");
}

TEST_CASE("a table's columns and rows fit their cells") {
  const auto table = [](const std::string& attributes, const std::string& rows) {
    return html_label("", "<table " + attributes + ">" + rows + "</table>");
  };
  const std::string tight = "cellspacing='0' cellpadding='0' ";
  // Cells have a padding of 1, and are 2 apart.
  check_lettering(table("", "<tr><td>A</td><td>B</td></tr><tr><td>AA</td></tr>"),
                  "[14 24 18 31][30 26 32 31][14 38 18 45][20 38 24 45]");
  // The spare width goes to the columns as 6 to 4, unless one declares its share.
  check_lettering(table(tight + "width='100%'", "<tr><td>A</td><td>B</td></tr>"),
                  "[11 21 15 28][35 23 37 28]");
  check_lettering(table(tight + "width='40'", "<tr><td width='25%'>A</td><td>B</td></tr>"),
                  "[11 21 15 28][21 23 23 28]");
  check_lettering(table(tight, "<tr><td rowspan='2'>A</td><td>B</td></tr><tr><td>B</td></tr>"),
                  "[11 26 15 33][17 23 19 28][17 33 19 38]");
  check_lettering(
      table(tight, "<tfoot><tr><td>B</td><td>B</td></tr></tfoot><tr><td colspan='2'>AA</td></tr>"),
      "[11 21 15 28][17 21 21 28][11 33 13 38][17 33 19 38]");
  // Collapsed borders lie half in each cell, and one along several cells is one shape.
  check_lettering(
      table(tight + "border='1' style='border-collapse:collapse'", "<tr><td>A</td><td>B</td></tr>"),
      "[12 22 16 29][19 24 21 29][10 20 23 21][10 31 23 32][10 20 11 32][17 20 18 32][22 20 23 32]");
  CHECK(Lettering(table("", "<tr>A</tr>")).warnings().find("outside its cells") != std::string::npos);
  std::string wide;
  for (int i = 0; i < 11; ++i) wide += "<td colspan='1000'/>";
  CHECK(Lettering(table("", "<tr>" + wide + "</tr>")).warnings().find("so large a table") !=
        std::string::npos);
}

TEST_CASE("a label beyond the subset gives way to its fallback, or is reported") {
  const std::string button = html_label("", "<button>A</button>");
  check_lettering("<switch>" + button + "<text y='10'>A</text></switch>", "[1 3 5 10]");
  const Lettering shortened("<switch>" + html_label("", "<button>A <b>AB</b></button>") +
                            "<text y='10'>A A</text></switch>");
  CHECK(shortened.strings() == std::vector<std::string>{"A A"});
  CHECK(shortened.warnings().find("a label lost words, such as 'AB'") != std::string::npos);
  check_lettering("<switch>" + html_label("", "A") + "<text y='10'>B</text></switch>", "[11 21 15 28]");
  CHECK(Lettering(button).warnings().find("a label was left out, because the element 'button'") !=
        std::string::npos);
  CHECK(Lettering(html_label("position:absolute", "A")).warnings().find("position: absolute") !=
        std::string::npos);
}

TEST_CASE("flowed text wraps in its rectangle") {
  const std::string frame = "<flowRoot><flowRegion><rect x='10' y='20' width='15' height='30'/></flowRegion>";
  check_lettering(
      frame + "<flowPara/><flowPara text-anchor='end'>A <flowSpan>A A</flowSpan></flowPara></flowRoot>",
      "[11.5 31 15.5 38][20 31 24 38][20 41 24 48]");
  check_lettering("<flowRoot><flowPara/></flowRoot><text y='10'>A</text>", "[1 3 5 10]");
  CHECK(Lettering(frame + "<flowPara>AA AA AA AA</flowPara></flowRoot>").warnings().find("does not fit") !=
        std::string::npos);
}

}  // namespace pathflat

#endif
