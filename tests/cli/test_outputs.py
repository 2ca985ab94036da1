"""SVG, JSON, CSV and path data, read back; and users' text in them."""

import csv
import io
import json
import math
import re
import xml.etree.ElementTree as ET

from cli.harness import LINUX, NATIVE, SVG, TESTDATA, Case, distance_to_line, lines_of, needs_posix, only_on, svg

BADGE = TESTDATA / "badge.svg"


class Formats(Case):
    def test_all_formats_hold_the_same_points(self):
        shapes = json.loads(self.pathflat(BADGE, "-f", "json").out)["shapes"]
        self.assertEqual([(s["id"], s["layer"], s["fill"]) for s in shapes[1:3]], [("hole", "cut", None), ("leaf", "engrave", "#00aa55")])
        rows = list(csv.reader(io.StringIO(self.pathflat(BADGE, "-f", "csv").out)))
        self.assertEqual(rows[0], ["shape", "polyline", "x", "y"])
        self.assertEqual([[float(x), float(y)] for _, _, x, y in rows[1:]], sum(lines_of(shapes), []))
        root = ET.fromstring(self.pathflat(BADGE).out)
        self.assertEqual([root.get(name) for name in ("width", "height", "viewBox")], ["90mm", "40mm", "0 0 90 40"])
        paths = [path.get("d") for path in root.iter(SVG + "path")]
        self.assertEqual(paths, self.pathflat(BADGE, "-f", "path").out.split("\n")[:-1])
        for data, line in zip(paths, lines_of(shapes), strict=True):
            points = [[float(x), float(y)] for x, y in re.findall(r"[ML](\S+) ([^LZ]+)", data)]
            self.assertEqual(points + points[:1] * data.endswith("Z"), line)

    def test_format_follows_the_extension(self):
        for name, start in {"a.json": b'{"version":1', "a.CSV": b"shape,", "a.path": b"M", "a.out": b"<svg", "a.svgz": b"\x1f\x8b"}.items():
            self.pathflat(BADGE, "-o", name)
            self.assertTrue((self.folder / name).read_bytes().startswith(start), name)

    def test_numbers_are_plain(self):
        self.assertEqual(self.path("M-0.0000000001 1e-7L1e5 2.50", "-p", "7"), "M0 0.0000001L100000 2.5")

    def test_columns(self):
        text = self.pathflat("-f", "csv", "--columns", "y,id,closed,stroke,x", stdin=svg('<line id="a,b" x2="2" stroke="red"/>')).out
        self.assertEqual(text, 'y,id,closed,stroke,x\n0,"a,b",false,#ff0000,0\n0,"a,b",false,#ff0000,2\n')

    def test_csv_leaves_out_paint_that_cannot_be_seen(self):
        text = svg('<path d="M0 0H1" stroke="transparent" fill="red" fill-opacity=".5"/><g opacity="0"><path d="M0 0H1" stroke="red"/></g><line opacity=".25" fill="none" stroke="blue"/>')
        rows = self.pathflat("-f", "csv", "--columns", "fill,stroke,fillOpacity,strokeOpacity,opacity", stdin=text).out.split()
        self.assertEqual(rows[1::2], ["#ff0000,,0.5,0,1", ",,1,1,0", ",#0000ff,,1,0.25"])

    def test_holes_are_marked_only_among_polygons(self):
        text = svg('<path fill-rule="evenodd" d="M0 0H9V9H0ZM3 3H6V6H3Z"/>')
        self.assertNotIn("hole", self.shapes(text)[0]["polylines"][0])
        self.assertEqual([line["hole"] for line in self.shapes(text, "--polygons")[0]["polylines"]], [False, True])
        rows = csv.DictReader(io.StringIO(self.pathflat("-f", "csv", "--polygons", stdin=text).out))
        self.assertEqual([row["hole"] for row in rows], ["false"] * 5 + ["true"] * 5)

    def test_bare_path_data_is_visible_even_without_height(self):
        root = ET.fromstring(self.pathflat("-d", "M0 0H10").out)
        self.assertGreater(float(root.get("height")), 0)
        self.assertEqual((root[0].get("fill"), root[0].get("stroke")), ("none", "#000000"))

    def test_reused_ids_stay_unique(self):
        text = svg('<path id="a" d="M0 0H1"/><use href="#a"/><path id="a-2" d="M0 0H1"/>')
        self.assertEqual([path.get("id") for path in ET.fromstring(self.pathflat(stdin=text).out)], ["a", "a-3", "a-2"])

    def test_gradients_follow_the_baked_transform(self):
        text = svg('<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>'
                   '<rect x="1" width="4" height="2" fill="url(#g)" transform="scale(3)"/>')
        root = ET.fromstring(self.pathflat(stdin=text).out)
        gradient = root.find(f".//{SVG}linearGradient")
        self.assertEqual(gradient.get("gradientTransform"), "matrix(12 0 0 6 3 0)")
        self.assertEqual(root.find(SVG + "path").get("fill"), f"url(#{gradient.get('id')})")

    def test_groups_nest_as_they_did(self):
        line = '<path d="M0 0H1"/>'
        root = ET.fromstring(self.pathflat(stdin=svg(f'<g id="a" opacity=".5"><g id="b">{line}</g><g id="c">{line}</g></g>{line}')).out)
        self.assertEqual([(e.get("id"), e.get("opacity"), len(e)) for e in root.iter(SVG + "g")], [("a", "0.5", 2), ("b", None, 1), ("c", None, 1)])


class Curves(Case):
    def test_a_circle_is_three_exact_conics(self):
        (contour,) = self.shapes(svg('<circle r="2"/>'), "--to", "conics")[0]["contours"]
        self.assertEqual([(s["type"], s["weight"]) for s in contour["segments"]], [("conic", 0.5)] * 3)
        self.assert_near(contour["segments"][0]["control"], [2, 2 * math.sqrt(3)], 1e-7)
        self.assertEqual((contour["closed"], contour["segments"][-1]["to"]), (True, contour["start"]))

    def test_path_data_has_a_for_ellipses_and_q_for_parabolas(self):
        data = "M0 0A5 5 0 0 1 5 5Q6 9 9 9L9 0A8 4 0 0 0 1 -4"
        self.assertEqual(self.path(data, "--to", "conics"), data)

    def test_csv_rows_are_segments(self):
        text = self.pathflat("-d", "M0 0H1Q2 0 2 1", "--to", "conics", "-f", "csv").out
        self.assertEqual(text.split(), ["shape,polyline,type,x0,y0,cx1,cy1,cx2,cy2,weight,x,y", "0,0,line,0,0,,,,,,1,0", "0,0,conic,1,0,2,0,,,1,2,1"])

    def test_ill_conditioned_arcs_hold_the_tolerance_as_written(self):
        for rx, ry in ((300, 0.003), (300, 3), (0.4, 0.3)):
            for precision in ([], ["-p", "2"]):
                text = svg(f'<ellipse rx="{rx}" ry="{ry}" transform="rotate(30)"/>')
                (line,) = lines_of(self.shapes(self.path(text, "--to", "conics", "-t", "0.02", *precision), "-t", "0.001"))
                for angle in (i * math.tau / 40 for i in range(40)):
                    p = complex(rx * math.cos(angle), ry * math.sin(angle)) * complex(math.sqrt(0.75), 0.5)
                    self.assertLessEqual(distance_to_line((p.real, p.imag), line), 0.021)


class TextStaysText(Case):
    NAME = "=1+\"<a>&'\x9b\n"
    TEXT = svg('<g id="@layer"><path id="=1+&quot;&lt;a>&amp;\'&#x9b;&#10;" d="M0 0H1" onclick="evil()"/></g><script>evil()</script>')

    def test_json_and_svg_escape(self):
        for form in ("json", "svg"):
            out = self.pathflat("-f", form, stdin=self.TEXT).out
            found = json.loads(out)["shapes"][0]["id"] if form == "json" else ET.fromstring(out)[0][0].get("id")
            self.assertEqual(found, self.NAME)
            self.assertNotRegex(out, "\x9b|evil")

    def test_csv_starts_no_formula(self):
        self.put("-x.svg", self.TEXT)
        out = self.pathflat("-f", "csv", "--columns", "file,layer,id", "--", "-x.svg").out
        self.assertEqual(list(csv.reader(io.StringIO(out)))[1], ["'-x.svg", "'@layer", "'=1+\"<a>&'\\x9b\n"])

    @needs_posix
    def test_messages_hold_no_control_codes(self):
        self.put("\x1b[2J.svg", svg('<path id="&#27;[31m" d="M0 0H1x"/>'))
        err = self.pathflat("\x1b[2J.svg").err
        self.assertRegex(err, r"^\\x1b\[2J.svg:1: warning: .*'\\x1b\[31m'")
        self.assertNotIn("\x1b", err)

    @only_on(NATIVE, *LINUX)
    def test_a_file_name_that_is_not_utf8(self):
        self.put("\udcff.svg", self.TEXT)
        self.assertEqual(json.loads(self.pathflat(".", "-f", "json").stdout.decode())["source"], "\ufffd.svg")


class Reports(Case):
    def test_preview(self):
        self.pathflat("-d", "M0 0A10 10 0 0 1 20 0", "-t", "1", "--preview", "p.svg")
        root = ET.parse(self.folder / "p.svg").getroot()
        paths = {path.get("id"): path.get("d") for path in root.iter(SVG + "path")}
        self.assertIn("C", paths["true-curves"])
        self.assertEqual(paths["vertices"].count("M"), 5)  # ceil(pi / 2 / acos(0.9)) = 4 chords
        self.assertRegex("".join(root.itertext()), "1 curves? in, 5 points out, tolerance 1")

    def test_stats(self):
        err = self.pathflat("-d", "M0 0A10 10 0 0 1 20 0", "-t", "1", "--stats").err
        self.assertRegex(err, r"files: +1\nshapes: +1\ncurves in: +1\npoints out: +5\ntolerance: +1 user units\ntime: ")

    def test_quiet_and_strict(self):
        text = svg('<path d="M0 0H1x"/>')
        self.assertEqual(self.pathflat("-q", stdin=text).err, "")
        self.assertEqual(self.pathflat("--strict", stdin=text, status=1).out, "")

    def test_wrong_usage(self):
        for options in ("--nope", "-t nan", "-t -1", "-t 1km", "-p 1.5", "-f png", "-t 1 -t 2", "-o --strict", "--output= x", "--columns x",
                        "-f csv --columns z", "-f json --clip keep", "--check", "--in-place -o x", "-0", "-j 0",
                        "--keep-document -f json", "--keep-document --flip-y", "--dpi 0", "-d M0,0", "-t"):
            with self.subTest(options):
                self.assertIn("pathflat: error: ", self.pathflat(BADGE, *options.split(), status=2).err)

    def test_help_and_version(self):
        self.assertIn("pathflat logo.svg -o logo.json", self.pathflat("--help").out)
        self.assertRegex(self.pathflat("--version").out, r"^pathflat \d+\.\d+\.\d+\n$")
