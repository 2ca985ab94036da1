"""--attributes carries what the input says of a shape into JSON, GeoJSON and CSV."""

import csv
import io
import json

from cli.harness import TESTDATA, Case, svg, xaml

SQUARE = 'width="10" height="10"'
MAP = svg(
    f'<g class="land" data-zone="west"><rect id="a" data-name="Aland" {SQUARE}><title> First </title><title>Second</title></rect>'
    f'<rect x="20" class="isle" title="Own" data-code="" {SQUARE}><title>Child</title></rect></g><rect x="40" {SQUARE}/>'
)


class Attributes(Case):
    def carried(self, text, names, *options):
        return [shape["attributes"] for shape in self.document(text, "--attributes", names, *options)["shapes"]]

    def rows(self, *arguments, stdin=""):
        return list(csv.DictReader(io.StringIO(self.pathflat("-f", "csv", *arguments, stdin=stdin).out)))

    def test_a_shape_has_its_own_or_those_of_its_nearest_ancestor(self):
        self.assertEqual(
            self.carried(MAP, "class,title,data-*"),
            [
                {"class": "land", "title": "First", "data-zone": "west", "data-name": "Aland"},
                {"class": "isle", "title": "Own", "data-zone": "west", "data-code": ""},
                {},
            ],
        )
        self.assertNotIn("attributes", self.document(MAP)["shapes"][0])
        self.assertEqual(self.carried("M0 0H9", "class"), [{}])

    def test_uses_markers_and_prefixes(self):
        text = svg(
            '<defs data-n="no"><path id="p" d="M0 0H9" class="own"/><marker id="m"><path d="M0 0H1V1Z"/></marker></defs>'
            '<use href="#p" class="lent" data-n="1"/><use href="#p" data-n="2" map:kind="road" kind="no"/>'
            '<path d="M0 0H9" stroke="red" marker-end="url(#m)" data-n="3"/>',
            'viewBox="0 0 100 100" xmlns:map="urn:map"',
        )
        self.assertEqual(
            self.carried(text, "class,data-n,map:kind"),
            [{"class": "own", "data-n": "1"}, {"class": "own", "data-n": "2", "map:kind": "road"}, {"data-n": "3"}, {"data-n": "3"}],
        )

    def test_parts_of_a_text(self):
        text = svg('<text y="50" font-family="Blocks" n="0">A<tspan n="1">A<tspan>A</tspan></tspan>A</text>')
        fonts = ("--no-system-fonts", "--font", TESTDATA / "fonts/blocks.ttf")
        shapes = self.document(text, "--attributes", "n", *fonts)["shapes"]
        self.assertEqual([(shape["text"], shape["attributes"]["n"]) for shape in shapes], [("A", "0"), ("AA", "1"), ("A", "0")])

    def test_xaml(self):
        text = xaml(
            '<Canvas Tag="outer" Opacity="0.5" OpacityMask="#80000000" Clip="M0 0H99V99H0Z">'
            '<Path x:Uid="u" Fill="Red" Data="M0 0H9V9Z"><Path.ToolTip>Tip</Path.ToolTip></Path>'
            '<Path Tag="inner" Fill="Red" Data="M0 0H9V9Z"/></Canvas>'
        )
        self.assertEqual(self.carried(text, "Tag,ToolTip,x:Uid"), [{"Tag": "outer", "ToolTip": "Tip", "x:Uid": "u"}, {"Tag": "inner"}])

    def test_they_survive_every_stage_and_change_nothing_else(self):
        text = svg(
            '<clipPath id="c"><circle cx="20" cy="20" r="25"/></clipPath>'
            '<pattern id="t" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="4" height="4" name="tile"/></pattern>'
            '<g name="all"><rect width="40" height="40" fill="red" stroke="blue" stroke-dasharray="5" clip-path="url(#c)"/>'
            '<rect x="-5" y="10" width="30" height="20" fill="url(#t)"/><path d="M50 50H60M60 50H70M55 50H65" stroke="red"/></g>'
        )
        for options in (
            "--strokes dashes --crop", "--strokes outline --polygons", "--overlaps trim --to arcs", "--overlaps weld",
            "--overlaps silhouette", "--drop-duplicates --join 1 --compact", "--mesh convex",
            "--tracks -q", "--order cut --hatch 3 --offset 1 -q",
        ):
            shapes = self.document(text, "--attributes", "name", *options.split())["shapes"]
            self.assertEqual({shape.pop("attributes").get("name") for shape in shapes}, {"all"}, options)
            self.assertEqual(shapes, self.document(text, *options.split())["shapes"], options)

    def test_a_silhouette_keeps_what_its_parts_share(self):
        text = svg(f'<g n="0"><rect class="a" n="1" {SQUARE}/><rect class="a" x="5" n="2" {SQUARE}/></g>')
        self.assertEqual(self.carried(text, "class,n", "--overlaps", "silhouette"), [{"class": "a"}])

    def test_a_large_drawing_in_runs(self):
        text = svg("".join(f'<rect data-n="{i}" {SQUARE}/>' for i in range(6000)))
        self.assertEqual(self.carried(text, "data-*", "-j", "2"), [{"data-n": str(i)} for i in range(6000)])
        rows = self.rows("--attributes", "data-*", "-j", "2", stdin=text)
        self.assertTrue(len(rows) == 30000 and all(row["shape"] == row["data-n"] for row in rows))

    def test_no_property_of_geojson_is_overwritten(self):
        def properties(text, *options):
            return json.loads(self.pathflat("-f", "geojson", *options, stdin=text).out)["features"][0]["properties"]

        own = properties(MAP)
        named = svg("<g " + " ".join(f'{key}="1"' for key in own) + f' attr_id="2" name="3"><rect {SQUARE}/></g>')
        expected = properties(named) | {f"attr_{key}": "1" for key in own} | {"attr_attr_id": "2", "name": "3"}
        self.assertEqual(properties(named, "--attributes", ",".join([*own, "attr_id", "name"])), expected)

    def test_csv_columns(self):
        rows = self.rows("--attributes", "x,data-*,missing", stdin=MAP)
        self.assertEqual(list(rows[0]), ["shape", "polyline", "x", "y", "attr_x", "data-zone", "data-name", "data-code", "missing"])
        self.assertEqual([(row["attr_x"], row["data-zone"]) for row in rows[::5]], [("", "west"), ("20", "west"), ("40", "")])
        chosen = self.rows("--attributes", "class,data-*,x", "--columns", "data-name,attr_x,y", stdin=MAP)
        self.assertEqual(chosen[0], {"data-name": "Aland", "attr_x": "", "y": "0", "class": "land"})
        self.pathflat("-f", "csv", "--columns", "class", stdin=MAP, status=2)

    def test_drawings_that_share_a_csv(self):
        self.put("a.svg", MAP)
        self.put("b.svg", svg(f'<rect class="sea" {SQUARE}/>'))
        self.assertEqual([row["class"] for row in self.rows("a.svg", "b.svg", "--attributes", "class")[::5]], ["land", "isle", "", "sea"])
        self.assertIn("data-*", self.pathflat("a.svg", "b.svg", "-o", "all.csv", "--attributes", "data-*", status=2).err)
        self.assertEqual(self.files(), ["a.svg", "b.svg"])
        sprite = svg(f'<symbol id="s" data-a="1"><rect {SQUARE}/></symbol><symbol id="t" data-b="2"><rect {SQUARE}/></symbol>')
        rows = self.rows("--select", "s", "--select", "t", "--attributes", "data-*", stdin=sprite)
        self.assertEqual([(row["data-a"], row["data-b"]) for row in rows[::5]], [("1", ""), ("", "2")])

    def test_text_stays_text(self):
        text = svg(f'<rect n="007" f="=1+1" {SQUARE}><title>"a",&#10;\\ &lt;b&gt; <![CDATA[&]]> é</title></rect>')
        title = '"a",\n\\ <b> & é'
        self.assertEqual(self.carried(text, "n,f,title"), [{"n": "007", "f": "=1+1", "title": title}])
        row = self.rows("--attributes", "f,title", stdin=text)[0]
        self.assertEqual((row["f"], row["title"]), ("'=1+1", title))

    def test_limits_and_wrong_usage(self):
        many = svg("\n".join(f'<rect data-{i}="" {SQUARE}/>' for i in range(1001)))
        self.assertRegex(self.pathflat("-f", "csv", "--attributes", "data-*", stdin=many, status=1).err, ":1001: .*1000 names")
        self.pathflat("-f", "gcode", "--attributes", "class", stdin=MAP, status=2)
        self.pathflat("-f", "json", "--attributes", ",", stdin=MAP, status=2)
