"""A config file's slips, conflicts between options, and files that no output may replace."""

import os
import re
import tomllib

from cli.harness import ROOT, TESTDATA, Case, needs_posix, svg, xaml

GOOD = svg('<circle r="9"/>')


class Slips(Case):
    def error(self, text):
        self.put("a.toml", text)
        return self.pathflat("--config", "a.toml", stdin=GOOD, status=2).err.splitlines()[0]

    def test_the_message_has_the_line_as_it_should_be(self):
        for line, meant in (
            ("offset = 0.1mm", {"offset": "0.1mm"}),
            ("offset = 0.1mm  # half the kerf", {"offset": "0.1mm"}),
            ("offset = -0.1mm #kerf", {"offset": "-0.1mm"}),
            ("ofset = 0.1mm", {"offset": "0.1mm"}),
            ("drop duplicates = true", {"drop-duplicates": True}),
            ("tolerance = 2%", {"tolerance": "2%"}),
            ("tolerance = .5", {"tolerance": 0.5}),
            ("tolerance = 0,5", {"tolerance": 0.5}),
            ("overlaps = weld", {"overlaps": "weld"}),
            ('overlaps = "weld', {"overlaps": "weld"}),
            ("overlaps = “weld”", {"overlaps": "weld"}),
            ("overlaps: weld", {"overlaps": "weld"}),
            ("--overlaps weld", {"overlaps": "weld"}),
            ("feed = 300;", {"feed": 300}),
            ("crop", {"crop": True}),
            ("crop = True", {"crop": True}),
            ("crop = no", {"crop": False}),
            ("fill = #fff", {"fill": "#fff"}),
            ("tool-on = M4 S200", {"tool-on": "M4 S200"}),
            ("origin = 10,20", {"origin": "10,20"}),
            ("select = [a, fill=red]", {"select": ["a", "fill=red"]}),
            ('select = "a", "b"', {"select": ["a", "b"]}),
            (r'font = "C:\Windows\Fonts"', {"font": r"C:\Windows\Fonts"}),
            ("name = cut", {"name": "cut"}),
        ):
            message = self.error(f"dpi = 96\r\n{line}\r\nstrict = true\r\n")
            self.assertRegex(message, "a.toml:2: .*; write ", line)
            self.assertEqual(tomllib.loads(message.split("; write ")[1]), meant)

    def test_other_slips_are_explained(self):
        for text, advice in (("// a laser", "starts with #"), ("select = 'a'\nselect = 'b'", "set twice"),
                             ("[laser]\nfeed = 1", "without a heading"), ("no-crop = true", "write crop = false"),
                             ("[operation]\n[operation]", "[[operation]]"), ("[[operation]\n", "[[operation]]"),
                             ("crop = 'true'", "without quotes"), ("feed = 50 mm/s", "plain number"),
                             ("offset =", "needs a value"), ('gcode-end = "M5\nM2"', "between its lines"),
                             ("exclude = [\n  guides,\n]", "text needs quotes")):
            self.assertIn(advice, self.error(text))


class Conflicts(Case):
    def test_each_conflict_in_a_row_is_refused(self):
        takes_value = dict(re.findall(r"^  (?:-\w,|   ) --([a-z-]+) ?(\S*)", self.pathflat("--help").out, re.M))
        rows = "".join(path.read_text() for path in (ROOT / "src/cli/options/rows").glob("*.cpp"))
        pairs = [(row.split('"')[0], other) for row in rows.split('.name = "')[1:]
                 for others in re.findall(r'\.conflicts = (kKeepingDocument|"[^"]*")', row)
                 for other in others.replace("kKeepingDocument", "keep-document").strip('"').split()]
        self.assertGreater(len(pairs), 35)
        for pair in pairs:
            words = [f"--{name}=1" if takes_value[name] else f"--{name}" for name in pair]
            self.assertIn("--{1} cannot be combined with --{0}".format(*pair), self.pathflat(*words, status=2).err)


class FilesThatAreRead(Case):
    def assert_safe(self, name, *arguments):
        before = (self.folder / name).read_bytes()
        self.assertIn("would overwrite", self.pathflat(*arguments, stdin=GOOD, status=2).err)
        self.assertEqual((self.folder / name).read_bytes(), before)

    def cases(self):
        self.put("a.toml", "feed = 300\n")
        self.put("list", "a.svg\n")
        self.put("a.svg", GOOD)
        self.put("colours.xaml", xaml("", root="").replace("Canvas", "ResourceDictionary"))
        for name in ("blocks.ttf", "sticks.svg"):
            self.put(f"fonts/{name}", (TESTDATA / "fonts" / name).read_bytes())
        return (("a.toml", "--config a.toml"), ("fonts/blocks.ttf", "--font fonts/blocks.ttf"),
                ("fonts/blocks.ttf", "--font fonts"), ("fonts/sticks.svg", "--font fonts"),
                ("colours.xaml", "--resources colours.xaml"), ("a.svg", "a.svg"))

    def test_by_its_own_name(self):
        for name, options in self.cases():
            for output in ("-o", "--preview"):
                self.assert_safe(name, *options.split(), output, f"fonts/../{name}")
        self.assert_safe("list", "--files-from", "list", "-f", "json", "--bundle", "-o", "list")
        self.put("art/sticks.svg", GOOD)
        self.assert_safe("fonts/sticks.svg", "art", "--font", "fonts", "-o", "fonts")
        self.put("b.toml", 'output = "b.toml"')
        self.assert_safe("b.toml", "--config", "b.toml")

    @needs_posix
    def test_by_a_link(self):
        for name, options in self.cases():
            for link in (os.symlink, os.link):
                link(self.folder / name, self.folder / "out.json")
                self.assert_safe(name, *options.split(), "-o", "out.json")
                (self.folder / "out.json").unlink()

    def test_a_resource_that_only_a_drawing_names(self):
        dictionary = xaml('<SolidColorBrush x:Key="Ink" Color="Red"/>', root="").replace("Canvas", "ResourceDictionary")
        self.put("app/ink.xaml", dictionary)
        self.put("art/user.xaml", xaml('<Canvas.Resources><ResourceDictionary Source="/ink.xaml"/></Canvas.Resources>'
                                       '<Path Data="M0,0H9V9" Fill="{StaticResource Ink}"/>'))
        self.assert_safe("app/ink.xaml", "art/user.xaml", "--resources", "app", "-o", "app/ink.xaml")
        self.assert_safe("app/ink.xaml", "art", "--resources", "app", "--bundle", "-o", "app/ink.xaml")
        self.put("art/ink.svg", GOOD)
        self.assert_safe("app/ink.xaml", "art", "--resources", "app", "-f", "xaml", "-o", "app")

    def test_an_output_may_lie_beside_fonts_and_resources(self):
        self.cases()
        for radius in (1, 2):
            for name in ("fonts/out.svg", "out.xaml"):
                self.pathflat("--font", "fonts", "--resources", ".", "-o", name, stdin=svg(f'<circle r="{radius}"/>'))

    def test_the_gzip_header_is_the_same_on_every_system(self):
        self.pathflat("-o", "a.svgz", stdin=GOOD)
        self.assertEqual((self.folder / "a.svgz").read_bytes()[:10], bytes([0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3]))
