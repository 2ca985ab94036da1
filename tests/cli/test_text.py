"""Fonts as the program finds them. The layout of text is tested through the library."""

import base64
import json
import os
import re
import shlex

from cli.harness import NATIVE, ROOT, TARGET, TESTDATA, Case, bounds, svg

FONTS = TESTDATA / "fonts"
GIVEN = ("--no-system-fonts", "--font", FONTS / "blocks.ttf")


def letters(text, family, more=""):
    return f'<text x="10" y="80" font-size="100" font-family="{family}" {more}>{text}</text>'


def font_face(family, source, more=""):
    return f"<style>@font-face {{ font-family: {family}; src: {source}; {more} }}</style>"


def embedded(data):
    return f"url(data:font/woff2;base64,{base64.b64encode(data).decode()})"


class TextCase(Case):
    def setUp(self):
        super().setUp()
        if "was built without" in self.pathflat(*GIVEN, stdin=svg(letters("A", "Blocks"))).err:
            self.skipTest("built without text")

    def configured(self, rules, text):
        if TARGET != NATIVE:
            self.skipTest("a release has no fontconfig")
        config = self.put("fonts.conf", f"<fontconfig><cachedir>{self.folder}/cache</cachedir>{rules}</fontconfig>")
        done = self.pathflat("-f", "json", stdin=svg(text), env=os.environ | {"FONTCONFIG_FILE": str(config)})
        return json.loads(done.out)["shapes"], done.err


class Installed(TextCase):
    def test_a_family_gives_the_outline_in_its_tables(self):
        # From the glyf tables of Liberation Sans, whose em is 2048 units.
        for style, left, right in ("", 189, 380), ('font-weight="bold"', 137, 432):
            shapes = self.shapes(svg(letters("I", "Liberation Sans", style)))
            self.assert_near(bounds(shapes), [10 + left / 20.48, 80 - 1409 / 20.48, 10 + right / 20.48, 80])
            self.assertEqual(shapes[0]["text"], "I")

    def test_a_postscript_name_takes_that_style_of_the_equivalent(self):
        for name, family, style in (
            ("Arial-BoldMT", "Arial", 'font-weight="bold"'),
            ("ABCDEF+ArialMT", "Arial", ""),
            ("Arial,BoldItalic", "Arial", 'font-weight="bold" font-style="italic"'),
            ("Helvetica-Oblique", "Helvetica", 'font-style="italic"'),
            ("TimesNewRomanPS-ItalicMT", "Times New Roman", 'font-style="italic"'),
            ("Times-Bold", "Times", 'font-weight="bold"'),
            ("CourierNewPS-BoldMT", "Courier New", 'font-weight="bold"'),
        ):
            named = self.pathflat("--strict", stdin=svg(letters("Ia", f"'{name}'")))
            self.assertEqual(named.out, self.pathflat(stdin=svg(letters("Ia", family, style))).out, name)
        # The equivalent has no such weight.
        self.shapes(svg(letters("I", "Arial-Black")), warning="'Arial-Black' was not found")

    def test_a_name_picks_an_instance_of_a_variable_font(self):
        # A's right edge moves by 0.04 for each unit of weight above 400, and Poster is at 650.
        for name, right in ("Blocks Variable Poster", 70), ("BlocksVF-Pstr", 70), ("BlocksVariable-Bold", 72), ("Blocks Variable", 60):
            shapes, messages = self.configured(f"<dir>{FONTS}</dir>", letters("A", name))
            self.assertEqual(messages, "")
            for found in shapes, self.shapes(svg(letters("A", name)), "--no-system-fonts", "--font", FONTS):
                self.assert_near(bounds(found), [20, 10, right, 80])

    def test_a_missing_character_comes_from_another_font(self):
        (shape,) = self.shapes(svg(letters("AI", "Blocks")), "--font", FONTS / "blocks.ttf")
        self.assertEqual(len(shape["polylines"]), 2)

    def test_the_configuration_says_which_fonts_and_aliases_there_are(self):
        rules = f"<dir>{FONTS}</dir>"
        for name in "monospace", "Twin":
            rules += f'<alias binding="same"><family>{name}</family><prefer><family>Blocks Variable</family></prefer></alias>'
        for name, message in ("monospace", "^$"), ("Twin", "note: .*'Twin'.*'Blocks Variable'"):
            shapes, messages = self.configured(rules, letters("A", name, 'font-weight="900"'))
            self.assert_near(bounds(shapes), [20, 10, 80, 80])
            self.assertRegex(messages, message)
        self.assertRegex(self.configured(rules, letters("A", "Liberation Sans"))[1], "warning: .*'Liberation Sans' was not found")

    def test_without_any_font_the_package_is_named(self):
        shapes, messages = self.configured("", letters("A", "serif") + '<path d="M0 0H9"/>')
        self.assertEqual(len(shapes), 1)
        self.assertRegex(messages, "warning: .*fonts-liberation")

    def test_fonts_are_not_touched_without_text_or_when_it_is_dropped(self):
        broken = ("--font", self.put("broken.ttf", "no font"))
        self.shapes(svg('<path d="M0 0H9"/>'), *broken)
        self.assertEqual(len(self.shapes(svg(letters("A", "Absent") + '<path d="M0 0H9"/>'), *broken, "--text", "drop")), 1)
        self.shapes(svg(letters("A", "Liberation Sans")), *broken, warning="broken.ttf' is damaged")


class Given(TextCase):
    def test_a_folder_is_searched_and_the_system_is_not(self):
        self.put("fonts/deep/a.WOFF2", (FONTS / "blocks.woff2").read_bytes())
        self.put("fonts/README", "no font")
        options = ("--no-system-fonts", "--font", "fonts")
        self.assert_near(bounds(self.shapes(svg(letters("A", "sans-serif")), *options)), [20, 10, 60, 80])
        self.shapes(svg(letters("A", "Liberation Sans")), *options, warning="'Liberation Sans' was not found, and 'Blocks' was used")

    def test_a_batch_gives_the_same_bytes_and_messages_on_any_number_of_threads(self):
        names = [self.put(f"{i}.svg", svg(letters("AB ff א O Z", ("Blocks", "Absent")[i % 2], f'font-weight="{i + 1}00"'))) for i in range(9)]
        one, four = (self.pathflat(*names, "-f", "csv", "--font", FONTS, jobs) for jobs in ("-j1", "-j4"))
        self.assertEqual((one.out, one.err), (four.out, four.err))
        self.assertEqual(one.err.count("'Absent' was not found"), 4)


class SingleLine(TextCase):
    STICKS = ("--font", FONTS / "sticks.svg")
    XAML = '<Canvas xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" Width="400" Height="100">{}</Canvas>'

    def lines(self, shape):
        return [line["points"] for line in shape["polylines"]]

    def test_glyphs_are_open_lines_in_the_colour_of_the_text(self):
        (shape,) = self.shapes(svg(letters("LT O", "Test Sticks", 'fill="red" stroke="white"')), *self.STICKS)
        self.assertEqual((shape["text"], shape["fill"], shape["stroke"], shape["strokeWidth"]), ("LT O", None, "#ff0000", 5))
        self.assertEqual([line["closed"] for line in shape["polylines"]], [False, False, False, True])
        # T is kerned by 20, and the space is 30 wide.
        self.assertEqual(self.lines(shape)[:3], [[[20, 10], [20, 80], [70, 80]], [[80, 10], [140, 10]], [[110, 10], [110, 80]]])
        self.assert_near(bounds([shape]), [20, 10, 250, 80])

    def test_text_without_a_fill_keeps_its_stroke(self):
        (shape,) = self.shapes(svg(letters("L", "SticksRegular", 'fill="none" stroke="blue" stroke-width="2"')), *self.STICKS)
        self.assertEqual((shape["stroke"], shape["strokeWidth"]), ("#0000ff", 2))

    def test_an_underline_is_one_line(self):
        line, _ = self.shapes(svg(letters("L", "Test Sticks", 'text-decoration="underline"')), *self.STICKS)
        self.assertEqual(self.lines(line), [[[10, 90], [90, 90]]])

    def test_a_clip_is_what_the_pen_covers(self):
        drawing = f'<clipPath id="c">{letters("L", "Test Sticks")}</clipPath><rect y="30" width="99" height="9" clip-path="url(#c)"/>'
        self.assert_near(bounds(self.shapes(svg(drawing), *self.STICKS)), [17.5, 30, 22.5, 39])

    def test_one_family_is_imposed_as_far_as_it_has_the_characters(self):
        options = (*GIVEN, *self.STICKS, "--font-family", "Test Sticks", "--strict", "-f", "json")
        for drawing in (
            svg(font_face("F", "url(f.ttf)") + letters("LA", "F, Blocks")),
            self.XAML.format('<TextBlock Canvas.Left="10" FontFamily="Blocks" FontSize="100" Text="LA"/>'),
            self.XAML.format('<Glyphs OriginX="10" OriginY="80" FontUri="blocks.ttf" FontRenderingEmSize="100" Fill="Black" UnicodeString="LA" Indices="2;2"/>'),
        ):
            done = self.pathflat(*options, stdin=drawing)
            area, line = json.loads(done.out)["shapes"]
            self.assert_near(bounds([area]), [100, 10, 140, 80])
            self.assertEqual((self.lines(line), line["fill"], line["text"]), ([[[20, 10], [20, 80], [70, 80]]], None, "LA"))
            self.assertIn("note: characters that the font 'Test Sticks' lacks are drawn with", done.err)

    def test_the_recipe_gives_its_picture(self):
        (command,) = re.findall(r"```sh\npathflat (tag.svg .*?)```", (ROOT / "docs/reference/text.md").read_text(), re.S)
        words = shlex.split(command)
        if not os.path.isdir(words[words.index("--font") + 1]):
            self.skipTest("Inkscape's fonts are not installed")
        self.put("tag.svg", (TESTDATA / "recipes/tag.svg").read_bytes())
        self.pathflat(*words, "--strict")
        shapes = self.shapes((self.folder / "lettering.svg").read_text())
        self.assertEqual([shape["fill"] for shape in shapes], [None] * 4)
        self.assert_near(bounds(shapes[2:]), bounds(self.shapes((ROOT / "docs/pictures/lettering.svg").read_text())[2:]), 0.5)

    def test_an_imposed_family_that_is_missing_is_reported(self):
        self.shapes(svg(letters("A", "Blocks")), *GIVEN, "--font-family", "Absent", warning="'Absent' was not found, and 'Blocks' was used")

    def test_a_folder_may_hold_drawings_but_a_named_file_must_be_a_font(self):
        self.put("fonts/drawing.svg", svg('<path d="M0 0H9"/>'))
        self.put("fonts/sticks.svg", (FONTS / "sticks.svg").read_bytes())
        self.shapes(svg(letters("L", "Test Sticks")), "--font", "fonts")
        self.shapes(svg(letters("L", "serif")), "--font", "fonts/drawing.svg", warning="is damaged or is no font")


class Embedded(TextCase):
    def test_data_is_used_in_place_of_an_installed_family(self):
        face = font_face("'Liberation Sans'", f"url(a.woff), {embedded((FONTS / 'blocks.woff2').read_bytes())} format('woff2')")
        self.assert_near(bounds(self.shapes(svg(face + letters("A", "Liberation Sans")))), [20, 10, 60, 80])

    def test_a_range_of_characters_picks_among_the_pieces_of_a_family(self):
        plain, variable = (embedded((FONTS / name).read_bytes()) for name in ("blocks.ttf", "blocks-variable.ttf"))
        for characters, right in ("U+4?", 80), ("U+42-5A", 60):
            faces = font_face("F", plain, "font-weight: 900") + font_face("F", variable, f"font-weight: 900; unicode-range: {characters}")
            self.assert_near(bounds(self.shapes(svg(faces + letters("A", "F", 'font-weight="900"')), "--no-system-fonts"))[2], right)

    def test_a_url_is_never_opened(self):
        self.put("near.ttf", (FONTS / "blocks-variable.ttf").read_bytes())
        text = font_face("F", "url(near.ttf)") + letters("A", "F, Blocks", 'style="font-variation-settings: \'wght\' 900"')
        self.assert_near(bounds(self.shapes(svg(text), *GIVEN, warning="'F' is not in this file")), [20, 10, 60, 80])

    def test_a_local_name_is_followed(self):
        self.shapes(svg(font_face("F", "local(Absent), local('Blocks'), url(a.ttf)") + letters("A", "F")), *GIVEN)

    def test_a_damaged_font_is_reported_if_it_is_used(self):
        face = font_face("F", embedded(b"wOF2" + bytes(60)))
        self.shapes(svg(face + letters("A", "Blocks")), *GIVEN)
        self.shapes(svg(face + letters("A", "F, Blocks")), *GIVEN, warning="embedded font 'F' is damaged")

    def test_their_number_is_limited(self):
        faces = font_face("F", embedded((FONTS / "blocks.woff2").read_bytes())) * 501
        self.assertIn("more than 500 embedded fonts", self.pathflat(*GIVEN, stdin=svg(faces + letters("A", "F")), status=1).err)
