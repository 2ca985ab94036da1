"""Config files, operations, passes, HPGL, and the options that place a job on its page."""

import io
import json
import re

import ezdxf

from cli.curves import DRAWING, PAGE, SAMPLING, TRUE_CURVES_UP, hausdorff
from cli.harness import bounds, lines_of, svg
from cli.machines import MachineCase, from_hpgl, total

SIGN = ('<rect x="10" y="10" width="60" height="40" fill="none" stroke="red"/>'
        '<rect id="logo" x="20" y="20" width="20" height="20"/><rect x="30" y="15" width="20" height="30" fill="white"/>')
OPERATIONS = """
overlaps = "trim"
drop-duplicates = true
feed = 500

[[operation]]
name = "engrave"
select = ["fill=black", "fill=navy"]
tool-on = "M4 S200"
feed = 3000
pen = 1

[[operation]]
select = "stroke=red"
tool-on = "M4 S1000"
begin = "M8"
passes = 2
"""


class Config(MachineCase):
    def test_the_command_line_wins(self):
        self.put("a.toml", 'format = "json"\ntolerance = 0.5\nunit = "mm"\nflip-y = true\ncrop = false\norigin = [1, 2]\nfeed = 100')
        document = json.loads(self.pathflat("--config", "a.toml", "-t", "0.25", stdin=svg('<path d="M0 0H200"/>', PAGE)).out)
        self.assertEqual((document["tolerance"], lines_of(document["shapes"])), (0.25, [[[1, 82], [201, 82]]]))

    def test_also_by_the_extension_of_its_output(self):
        self.put("a.toml", 'format = "gcode"\nfeed = 100')
        self.pathflat("--config", "a.toml", "-d", "M0 0H1", "-o", "a.path")
        self.assertEqual((self.folder / "a.path").read_text(), "M0 0L1 0\n")

    def test_paths_are_relative_to_the_file(self):
        self.put("machines/a.toml", 'output = "out.json"\npreview = "../look.svg"')
        self.pathflat("--config", "machines/a.toml", "-d", "M0 0H1")
        self.assertEqual(self.files(), ["look.svg", "machines/a.toml", "machines/out.json"])

    def test_as_windows_saves_it(self):
        for encoding in "utf-8-sig", "utf-16":
            self.put("a.toml", 'format = "path"\r\n# Maß\r\n'.encode(encoding))
            self.assertEqual(self.pathflat("--config", "a.toml", "-d", "M0 0H1").out, "M0 0L1 0\n")
        self.put("a.toml", 'select = "Резка"'.encode("cp1251"))
        self.assertIn("save it as UTF-8", self.pathflat("--config", "a.toml", "-d", "M0 0H1", status=2).err)

    def test_a_mistake_is_a_usage_error_with_its_line(self):
        for text, message in (("\ntolerence = 1", "a.toml:2: there is no option 'tolerence'; the nearest is 'tolerance'"),
                              ('\n\norder = "fast"', "a.toml:3: --order cannot be 'fast'"), ("crop = 1", "a.toml:1: crop is true or false"),
                              ("tolerance = [1]", "a.toml:1: tolerance needs one value"), ("tolerance = nan", "a.toml:1: --tolerance"),
                              ("\ntolerance = 1mm", "a.toml:2: "), ("in-place = true", "only on the command line"),
                              ('data = "M0 0"', "only on the command line"), ("[operation]", "[[operation]]"),
                              ("[[operations]]", "the nearest is 'operation'"), ("[[operation]]\nfed = 1", "a.toml:2: an operation has no 'fed'; the nearest is 'feed'"),
                              ("[[operation]]\ncrop = true", "before the first"), ("[[operation]]\n\npasses = 0", "a.toml:3: --passes"),
                              ('[[operation]]\nselect = "fill=redd"', "a.toml:2: select"), ('[[operation]]\nbegin = "\\u001b"', "a.toml:2: ")):
            self.put("a.toml", text)
            self.assertIn(message, self.pathflat("--config", "a.toml", "-d", "M0 0H1", "-o", "a.nc", status=2).err)
        self.assertIn("b.toml", self.pathflat("--config", "b.toml", "-d", "M0 0H1", status=2).err)
        self.assertEqual(self.files(), ["a.toml"])


class Operations(MachineCase):
    def job(self, format, body=SIGN, config=OPERATIONS):
        self.put("job.toml", config)
        return self.run_on(body, format, "--config", "job.toml", "--strict")

    def test_each_has_its_settings_and_white_only_erases(self):
        done = self.job("gcode")
        self.assertEqual(re.findall(r"M4 S\d+|M8|(?<=\d )F\d+", done.out), ["M4 S200", "F3000", "M8", "M4 S1000", "F500", "M4 S1000", "F500"])
        self.assertIn("tracks in no operation are left out: 'fill=#ffffff'", done.err)
        self.assertEqual([total([line]) for line in from_hpgl(self.job("hpgl").out)], [60, 200, 200])

    def test_each_is_a_layer(self):
        self.assertEqual([e.dxf.layer for e in ezdxf.read(io.StringIO(self.job("dxf").out)).modelspace()], ["engrave", "operation 2"])
        self.assertEqual(re.findall('inkscape:label="(.*?)"', self.job("svg").out), ["engrave", "operation 2"])

    def test_a_track_goes_to_the_first_that_matches(self):
        config = '[[operation]]\nname = "a"\nselect = "logo"\n[[operation]]\nname = "b"'
        self.assertEqual([(s["layer"], s["id"]) for s in json.loads(self.job("json", config=config).out)["shapes"]], [("a", "logo"), ("b", None), ("b", None)])

    def test_a_stroke_and_its_area_go_apart(self):
        config = '[[operation]]\nselect = "fill=black"\nhatch = 2\nhatch-angle = 0\n[[operation]]\nselect = "stroke=red"'
        shapes = json.loads(self.job("json", '<rect x="10" y="10" width="10" height="10" stroke="red"/>', config).out)["shapes"]
        self.assertEqual([(s["layer"], total(lines_of([s]))) for s in shapes], [("operation 1", 50), ("operation 2", 40)])

    def test_an_offset_for_one(self):
        config = '[[operation]]\nselect = "fill=black"\n[[operation]]\nselect = "stroke=red"\noffset = 1'
        self.assertEqual([bounds([s]) for s in json.loads(self.job("json", config=config).out)["shapes"]], [[20, 20, 40, 40], [9, 9, 71, 51]])

    def test_a_note_if_their_order_frees_a_part_early(self):
        config = 'order = "cut"\n[[operation]]\nselect = "stroke=red"\n[[operation]]\nselect = "fill=black"'
        self.assertRegex(self.job("gcode", config=config).err, "note: .*operation.* free")

    def test_one_tool_and_one_tour_whatever_the_colours(self):
        body = "".join(f'<path d="M{x} 75v-2" stroke="{colour}"/>' for colour, xs in (("red", (10, 50, 90)), ("blue", (11, 51, 91))) for x in xs)
        done = self.job("hpgl", body, 'order = "travel"\n[[operation]]')
        self.assertEqual(([line[0][0] for line in from_hpgl(done.out)], re.findall(r"SP\d", done.out)), ([10, 11, 50, 51, 90, 91], ["SP1", "SP0"]))
        self.assertIn("several colours with one pen", done.err)
        body = '<path d="M10 10h10" stroke="red"/><path d="M10 10h20" stroke="blue"/>'
        self.assertEqual(from_hpgl(self.job("hpgl", body, "drop-duplicates = true\njoin = 0.1\n[[operation]]").out), [[(10, 70), (20, 70), (30, 70)]])

    def test_one_that_finds_nothing_gets_a_note_and_passes_strict(self):
        config = '[[operation]]\nselect = "lgo"\n[[operation]]\n[[operation]]\nname = "cut"\nselect = "logo"'
        err = self.job("gcode", config=config).err
        self.assertRegex(err, "note: operation 1 has no tracks: select 'lgo' .*nearest names are 'logo'")
        self.assertRegex(err, "note: operation 'cut' has no tracks")

    def test_welding_keeps_them_apart(self):
        body = '<rect id="a" x="10" y="10" width="10" height="10"/><rect id="b" x="30" y="10" width="10" height="10"/>'
        shapes = json.loads(self.job("json", body, 'overlaps = "weld"\n[[operation]]\nselect = "b"\n[[operation]]').out)["shapes"]
        self.assertEqual([(s["layer"], bounds([s])[0]) for s in shapes], [("operation 1", 30), ("operation 2", 10)])

    def test_zero_and_false_turn_the_value_of_the_job_off(self):
        job = "hatch = 2\nhatch-angle = 0\nhatch-link = true\n[[operation]]\n"
        counts = [len(from_hpgl(self.job("hpgl", '<rect x="10" y="10" width="10" height="10"/>', job + key).out)) for key in ("", "hatch-link = false", "hatch = 0")]
        self.assertEqual(counts, [2, 6, 1])

    def test_passes_keep_holes_first(self):
        ring = '<path d="M10 10h30v30H10zM20 20h5v5h-5z" fill="none" stroke="red"/>'
        for format in "gcode", "hpgl":
            self.assertEqual([total([line]) for line in self.tracks(ring, "--order", "cut", "--passes", "2", format=format)], [20, 20, 120, 120])
        self.assertIn("G-code or HPGL", self.run_on(ring, "dxf", "--passes", "2", status=2).err)


class Hpgl(MachineCase):
    def test_the_tolerance_includes_the_plotters_steps(self):
        for tolerance in 0.025, 0.1:
            code = self.pathflat("-f", "hpgl", "-t", str(tolerance), stdin=DRAWING).out
            self.assertLessEqual(max(map(len, code.splitlines())), 60)
            for line, truth in zip(from_hpgl(code), TRUE_CURVES_UP, strict=True):
                self.assertLessEqual(hausdorff([complex(*p) for p in line], truth), tolerance + SAMPLING)
        self.assertIn("steps of 0.025", self.pathflat("-f", "hpgl", "-t", "0.01", stdin=DRAWING, status=2).err)

    def test_more_than_eight_pens_get_a_note(self):
        for count in 8, 9:
            body = "".join(f'<path d="M{i} 5v9" stroke="#00{i}"/>' for i in range(count))
            self.assertEqual(re.findall(r"needs (\d+) pens", self.run_on(body, "hpgl", "--strict").err), ["9"] * (count - 8))

    def test_each_colour_gets_the_next_pen(self):
        body = "".join(f'<path d="M{i} 80V79" stroke="{colour}"/>' for i, colour in enumerate(("blue", "red", "blue")))
        done = self.pathflat("-o", "a.plt", "--stats", stdin=svg(body, PAGE))
        self.assertEqual((self.folder / "a.plt").read_text().replace("\n", ""), "IN;SP1;PU0,0;PD0,40;PU;SP2;PU40,0;PD40,40;PU;SP1;PU80,0;PD80,40;PU;SP0;")
        self.assertRegex(done.err, r"pen 1: +#0000ff\npen 2: +#ff0000")


class Page(MachineCase):
    CORNER = '<path d="M10 20H40V30" fill="none" stroke="red"/>'

    def placed(self, options, root=PAGE):
        document = self.document(svg(self.CORNER, root), *options.split())
        return document["viewBox"], lines_of(document["shapes"])[0]

    def test_turns_as_seen(self):
        for options, page, start in (("--mirror x", [100, 80], [90, 20]), ("--mirror y", [100, 80], [10, 60]), ("--rotate 90", [80, 100], [60, 10]),
                                     ("--rotate 180", [100, 80], [90, 60]), ("--rotate 270", [80, 100], [20, 90]),
                                     ("--mirror x --rotate 90", [80, 100], [60, 90]), ("--rotate 90 --flip-y", [80, 100], [60, 90]),
                                     ("--rotate 90 --width 40mm", [40, 50], [30, 5])):
            view, line = self.placed(options)
            self.assert_near(view[2:] + line[0], page + start)

    def test_a_view_box_that_leaves_room_turns_with_its_page(self):
        root = 'width="200mm" height="80mm" viewBox="0 0 100 80" preserveAspectRatio="xMinYMin"'
        self.assert_near(self.placed("--mirror x --unit mm", root)[1][0], [190, 20])
        self.assert_near(self.placed("--rotate 270 --unit mm", root)[1][0], [20, 190])

    def test_the_page_fits_the_lines(self):
        for options, page, start in (("--fit-page 2", [34, 14], [2, 2]), ("--fit-page 0", [30, 10], [0, 0]), ("--fit-page 1cm --unit mm", [50, 30], [10, 10]),
                                     ("--fit-page 2 --rotate 90", [14, 34], [12, 2]), ("--fit-page 5mm --width 100mm", [100, 40], [5, 5])):
            view, line = self.placed(options + " --tracks")
            self.assert_near(view + line[0], [0, 0] + page + start)

    def test_after_the_crop_and_the_offset(self):
        shapes = self.shapes(svg('<rect x="90" y="10" width="50" height="10"/>', PAGE), "--crop", "--offset", "1", "--fit-page", "3")
        self.assert_near(bounds(shapes), [3, 3, 15, 15])
