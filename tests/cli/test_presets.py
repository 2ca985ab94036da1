"""--for, the --no- forms and --show-config."""

import json
import re
import shlex
import tomllib
import xml.etree.ElementTree as ET

from shapely.geometry import Polygon, shape

from cli.harness import ROOT, SVG, TESTDATA, Case, bounds, length, svg

JOBS = "laser plotter vinyl map game font web".split()
PAGE = 'width="100mm" height="50mm" viewBox="0 0 200 100"'
# An invisible frame, and a plate of two overlapping halves with a white hole.
PLATE = svg(
    '<rect width="200" height="100" fill="none"/><rect x="20" y="20" width="80" height="60"/>'
    '<rect x="60" y="20" width="80" height="60"/><circle cx="80" cy="50" r="10" fill="#fff"/>', PAGE)


class Jobs(Case):
    def job(self, name, text, *options):
        done = self.pathflat("--for", name, *options, stdin=text)
        self.assertEqual(done.err, "")
        return done.out

    def widths(self, name, text):
        shapes = json.loads(self.job(name, text, "-f", "json", "--to", "lines"))["shapes"]
        lines = [line for each in shapes for line in each["polylines"]]
        return [round(box[2] - box[0]) for box in (bounds([{"polylines": [line]}]) for line in lines)]

    def test_a_cutter_gets_the_hole_and_then_one_outline_in_millimetres(self):
        self.assertEqual(self.widths("laser", PLATE), [10, 60])
        self.assertEqual(self.widths("vinyl", PLATE), [10, 60])

    def test_a_laser_gets_arcs_where_the_format_has_them(self):
        self.assertRegex(self.job("laser", PLATE, "-f", "gcode", "--feed", "300", "--tool-on", "M4 S500"), r"\nG[23] ")
        self.assertTrue(self.job("laser", PLATE, "-f", "hpgl").startswith("IN;"))

    def test_a_knife_goes_round_a_stroke(self):
        self.assertEqual(self.widths("vinyl", svg('<path d="M20 20V80" stroke="red" stroke-width="8"/>', PAGE)), [4])

    def test_a_plotter_draws_what_is_seen_and_has_no_white_pen(self):
        text = svg('<path d="M0 50H200" stroke="red" stroke-dasharray="20"/>'
                   '<rect x="100" width="100" height="100" fill="white"/>', PAGE)
        shapes = json.loads(self.job("plotter", text, "-f", "json"))["shapes"]
        self.assertEqual({each["stroke"] for each in shapes}, {"#ff0000"})
        self.assert_near(length(shapes), 30, 0.1)

    def test_a_map_has_a_feature_for_each_region(self):
        text = svg('<g fill="#ccc" stroke="#fff"><path id="a" data-code="1" d="M0 0H51V50H0Z"><title>Ay</title></path>'
                   '<path id="b" d="M50 0H100V50H50Z"/></g>')
        first, second = json.loads(self.job("map", text))["features"]
        self.assertEqual([first["properties"][key] for key in ("id", "title", "data-code")], ["a", "Ay", "1"])
        self.assert_near([shape(each["geometry"]).area for each in (first, second)], [2500, 2500], 3)

    def test_a_game_gets_convex_pieces_of_one_body(self):
        text = svg('<path d="M0 0H80V20H0Z" fill="red"/><path d="M0 0H20V80H0Z" fill="blue"/>')
        (body,) = json.loads(self.job("game", text))["shapes"]
        pieces = [Polygon([body["mesh"]["vertices"][i] for i in face]) for face in body["mesh"]["faces"]]
        self.assertEqual(len(pieces), 2)
        self.assert_near([sum(p.area for p in pieces), sum(p.convex_hull.area for p in pieces)], [2800, 2800], 1)

    def test_a_glyph_is_one_filled_outline_of_cubics(self):
        text = svg('<g fill="none" stroke="#000" stroke-width="8"><circle cx="50" cy="50" r="30"/>'
                   '<path d="M50 10V90"/></g>')
        (path,) = ET.fromstring(self.job("font", text)).iter(SVG + "path")
        self.assertEqual((path.get("stroke", "none"), path.get("d").count("M")), ("none", 3))
        self.assertLess(path.get("d").count("L"), 12)
        self.assertIn("C", path.get("d"))

    def test_a_web_icon_is_smaller_and_keeps_its_name_and_theme(self):
        text = svg('<title>Dot</title>\n  <g>\n    <path d="M 10.000 10.000 C 20.000 0.000, 40.000 0.000, 50.000 '
                   '10.000 L 50.000 50.000 Z" fill="currentColor" stroke="none" opacity="1"/>\n  </g>')
        out = self.job("web", text)
        self.assertTrue("currentColor" in out and ">Dot</title>" in out and len(out) < 0.8 * len(text), out)

    def test_the_extension_chooses_the_format(self):
        for job in JOBS:
            for name, start in (("a.hpgl", "IN;"), ("a.geojson", '{"type"'), ("a.svg", "<svg"), ("a.csv", "shape,")):
                self.pathflat("--for", job, "-o", name, stdin=PLATE)
                self.assertTrue((self.folder / name).read_text().startswith(start), (job, name))


class Layers(Case):
    def shown(self, *options):
        return tomllib.loads(self.pathflat("--show-config", *options).out)

    def test_the_config_file_wins_over_the_preset_and_the_command_line_over_both(self):
        self.put("a.toml", 'for = "laser"\njoin = 1\norder = "travel"\ndrop-duplicates = false\ndpi = false')
        found = self.shown("--config", "a.toml", "--join", "2")
        self.assertEqual([found.get(key) for key in ("join", "order", "overlaps", "drop-duplicates", "dpi")],
                         [2, "travel", "weld", None, None])
        self.assertEqual(self.shown("--config", "a.toml", "--no-for"), {"join": 1, "order": "travel"})
        self.assertEqual(self.shown("--config", "a.toml", "--for", "plotter")["overlaps"], "trim")

    def test_an_extension_in_a_config_file_wins_over_the_preset_s_format(self):
        self.put("a.toml", 'for = "map"\noutput = "a.dxf"')
        self.assertEqual(self.shown("--config", "a.toml")["format"], "dxf")

    def test_every_option_can_be_taken_back(self):
        names = re.findall(r"^  (?:-\w,|   ) --([a-z-]+)", self.pathflat("--help").out, re.M)
        self.assertGreater(len(names), 70)
        self.assertEqual(self.shown("--for", "laser", *(f"--no-{n}" for n in names if n != "show-config")), {})
        for job in JOBS:
            self.assertEqual(self.shown("--for", job, *(f"--no-{name}" for name in self.shown("--for", job))), {})
        self.put("a.toml", "no-system-fonts = true\ncrop = true")
        self.assertEqual(self.shown("--config", "a.toml", "--system-fonts", "--no-crop"), {})

    def test_the_later_of_an_option_and_its_negation_wins(self):
        self.assertEqual(self.shown("--crop", "--no-crop", "-t", "1", "--no-tolerance"), {})
        words = "--no-crop --crop --select a --no-select --select b -t1 --no-tolerance -t2".split()
        self.assertEqual(self.shown(*words), {"crop": True, "select": "b", "tolerance": 2})
        self.assertIn("--no-mirror sets it back", self.pathflat("--mirror", "none", status=2).err)
        self.assertFalse({"mesh", "min-size"} & set(self.shown("--for", "game", "--mesh", "none", "--min-size", "0")))
        self.assertIn("no option", self.pathflat("--no-such", status=2).err)

    def test_a_preset_gives_way_or_says_how_to_take_it_back(self):
        for options in ("laser --max-segment 5", "laser -p 0", "game --to cubics", "game --order cut"):
            self.pathflat("--for", *options.split(), stdin=PLATE)
        self.assertIn("--for web sets --minify, and --no-minify",
                      self.pathflat("--for", "web", "--keep-document", stdin=PLATE, status=2).err)
        self.assertIn("'laser'", self.pathflat("--for", "lazer", status=2).err)

    def test_the_shown_file_gives_the_same_bytes_in_every_format(self):
        formats = re.search(r"--format (\S+)", self.pathflat("--help").out)[1].split("|")
        drawing = (TESTDATA / "recipes/rocket.svg").read_bytes()
        for job in JOBS:
            self.put("mine.toml", self.pathflat("--for", job, "--show-config").out)
            for options in ([], *(["-f", name] for name in formats)):
                self.assertEqual(self.pathflat("--config", "mine.toml", *options, stdin=drawing).out,
                                 self.pathflat("--for", job, *options, stdin=drawing).out, (job, options))

    def test_the_shown_file_holds_any_text_and_works_from_any_folder(self):
        self.put("fonts/blocks.ttf", (TESTDATA / "fonts/blocks.ttf").read_bytes())
        self.put("a.toml", 'fill-holes = true\n[[operation]]\nname = "007"\nfill-holes = false\nhatch = 2\n'
                           'hatch-angle = [0, 90.5]\ntool-on = ""')
        options = ["--config", "a.toml", "--font", "fonts", "--no-system-fonts", "-f", "gcode", "--feed", "1e3",
                   "--gcode-begin", '(a "b" \\ é)\nG90', "--exclude", "fill=red", "--exclude", "fill=blue"]
        self.put("deep/b.toml", self.pathflat("--show-config", *options).out)
        text = svg('<text y="50" font-size="40">AB</text><path d="M0 0H9V9" fill="red"/><circle r="3" fill="blue"/>')
        self.assertEqual(self.pathflat("--config", "deep/b.toml", stdin=text).out,
                         self.pathflat(*options, stdin=text).out)
        self.assertEqual(self.shown("--config", "deep/b.toml"), self.shown(*options))

    def test_options_that_a_run_would_refuse_are_not_shown(self):
        self.assertEqual(self.pathflat("--show-config", "-t", "fine", status=2).out, "")
        self.assertIn(">FILE", self.pathflat("--show-config", "-o", "mine.toml", status=2).err)


class Descriptions(Case):
    def test_the_short_help_begins_with_the_jobs(self):
        self.assertEqual(re.findall(r"--for (\w+) ", "\n".join(self.pathflat("-h").out.splitlines()[1:10])), JOBS)

    def test_the_manual_lists_what_each_job_sets(self):
        rows = dict(re.findall(r"^\| `(\w+)` \| `(-.*?)` \|", (ROOT / "docs/reference/presets.md").read_text(), re.M))
        self.assertEqual(list(rows), JOBS)
        for job, words in rows.items():
            self.assertEqual(self.pathflat("--show-config", *shlex.split(words)).out,
                             self.pathflat("--show-config", "--for", job).out)
