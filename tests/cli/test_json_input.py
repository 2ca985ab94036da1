"""JSON holds the whole picture, and reads back."""

import json
import math

from cli.harness import TESTDATA, Case, area, bounds, lines_of, svg

SQUARE = "M0 0H10V10H0Z"
PICTURE = svg(
    '<!--! Free to use --><title id="t">A &lt;b&gt;</title><desc>All of it</desc>'
    '<radialGradient id="r" fx=".3" spreadMethod="reflect" gradientTransform="rotate(20)">'
    '<stop stop-color="currentColor"/><stop offset="1" stop-color="#06c" stop-opacity=".5"/></radialGradient>'
    '<g id="outer" opacity=".5"><g opacity=".25"><path id="a" d="M0 0H40V20Z" fill="url(#r)" fill-opacity=".5"/>'
    '<g id="inner"><path d="M5 5H9V9Z" style="mix-blend-mode:multiply"/></g></g>'
    '<path d="M1 1H50V50" fill="var(--tone, #3458)" stroke="currentColor" stroke-miterlimit="1.5" paint-order="stroke"'
    ' stroke-dasharray="3 1" shape-rendering="crispEdges"/></g>'
    f'<g opacity=".5"><path d="{SQUARE}" fill="red"/></g><g opacity=".5"><path d="{SQUARE}" fill="red"/></g>',
    'viewBox="0 0 100 50" width="20mm" height="30mm" preserveAspectRatio="xMinYMax slice" role="img" '
    'aria-labelledby="t" color="teal" style="background:#fed"')


def drawing(*shapes, **keys):
    return json.dumps({"shapes": list(shapes), **keys})


class Writing(Case):
    def test_the_added_keys(self):
        document = self.document(PICTURE)
        self.assertEqual(document["metadata"], {
            "attributes": {"role": "img", "aria-labelledby": "t"}, "title": "A <b>", "titleId": "t",
            "description": "All of it", "comments": ["! Free to use "], "color": "#008080"})
        self.assertEqual((document["fit"], document["sizeUnit"], document["background"]),
                         ({"mode": "slice", "align": [0, 1]}, "mm", "#ffeedd"))
        faded, blended, stroked, one, other = document["shapes"]
        gradient = faded["fillGradient"]
        cos, sin = math.cos(math.radians(20)), math.sin(math.radians(20))
        self.assert_near(gradient["transform"], [40 * cos, 20 * sin, -40 * sin, 20 * cos, 0, 0])
        self.assertEqual((gradient["start"], gradient["endRadius"], gradient["spread"]), ([0.3, 0.5], 0.5, "reflect"))
        self.assertEqual([(stop["opacity"], stop.get("theme")) for stop in gradient["stops"]],
                         [(1, "currentColor"), (0.5, None)])
        self.assertEqual([(each["depth"], each["opacity"], each.get("blend")) for each in blended["effects"]],
                         [(0, 0.5, None), (1, 0.25, None), (2, 1, "multiply")])
        self.assertEqual((stroked["strokeMiterlimit"], stroked["paintOrder"], stroked["strokeTheme"]),
                         (1.5, "stroke", "currentColor"))
        self.assertNotEqual(one["effects"][0]["group"], other["effects"][0]["group"])

    def test_plain_paint_adds_no_key(self):
        (shape,) = self.shapes(svg(f'<path d="{SQUARE}" fill="red" stroke="blue"/>'))
        self.assertEqual(list(shape)[-2:], ["text", "polylines"])

    def test_repeated_stops_are_limited(self):
        body = '<linearGradient id="g">' + "<stop/>" * 5000 + "</linearGradient>"
        body += '<path d="M0 0H9V9" fill="url(#g)"/>' * 2001
        self.assertIn("limit of 10000000",
                      self.pathflat("-f", "json", "--polygons", "--fit-page", "0", stdin=svg(body), status=1).err)


class RoundTrip(Case):
    def through_json(self, text, *options):
        return self.pathflat("-f", "json", *options, stdin=text).out

    def test_the_svg_is_the_one_written_directly(self):
        direct = self.pathflat("--strict", stdin=PICTURE).out
        self.assertEqual(self.pathflat("--strict", stdin=self.through_json(PICTURE)).out, direct)

    def test_reading_and_writing_again_changes_nothing(self):
        for name in "features.svg", "badge.svg", "features.xaml", "commands.path":
            with self.subTest(name):
                first = json.loads(self.through_json((TESTDATA / name).read_text(), "--precision", "4"))
                second = json.loads(self.through_json(json.dumps(first, indent=1), "--precision", "4"))
                for shape in first["shapes"] + second["shapes"]:
                    for effect in shape.get("effects", []):
                        del effect["group"]
                self.assertEqual(second["shapes"], first["shapes"])
                self.assert_near(second["viewBox"] + second["sizeMm"], first["viewBox"] + first["sizeMm"], 1e-6)

    def test_every_kind_of_curve_stays_on_its_circle(self):
        ring = svg('<path fill-rule="evenodd" d="M10 50a40 40 0 0 1 80 0a40 40 0 0 1-80 0'
                   'M30 50a20 20 0 0 0 40 0a20 20 0 0 0-40 0"/>')
        for kind in "lines", "conics", "cubics", "arcs", "quadratics", "curves":
            for more in [], ["--minify"], ["--polygons"]:
                with self.subTest(kind=kind, more=more):
                    shapes = self.shapes(self.through_json(ring, "--to", kind, "-t", "0.01", *more))
                    for line in lines_of(shapes):
                        radii = [math.dist(point, (50, 50)) for point in line]
                        self.assert_near([min(radii), max(radii)], [round(radii[0], -1)] * 2, 0.0102)
                    self.assert_near(area(shapes), math.pi * (40**2 - 20**2), 4)

    def test_a_physical_size_survives(self):
        page = self.document(self.through_json(svg(f'<path d="{SQUARE}"/>', 'width="2in" viewBox="0 0 20 10"'),
                                               "--unit", "mm"), "--unit", "in")
        self.assert_near(page["viewBox"] + bounds(page["shapes"]), [0, 0, 2, 1, 0, 0, 1, 1])

    def test_only_path_data_is_shown_as_bare_geometry(self):
        self.assertIn("stroke=", self.pathflat(stdin=self.through_json(SQUARE)).out)
        self.assertNotIn("stroke=",
                         self.pathflat(stdin=self.through_json(svg(f'<path d="{SQUARE}" fill="none"/>'))).out)

    def test_the_plain_keys_have_the_last_word(self):
        document = json.loads(self.through_json(PICTURE))
        for shape in document["shapes"]:
            shape.update(fill="orange", opacity=0.75)
        shapes = self.shapes(json.dumps(document))
        self.assertEqual({(s["fill"], s["opacity"], s.get("fillGradient")) for s in shapes}, {("#ffa500", 0.75, None)})
        self.assertEqual([s.get("fillTheme") for s in shapes], [None, None, "var(--tone, #ffa500)", None, None])


class Reading(Case):
    def keys(self, text, *options):
        return [json.loads(line)["key"] for line in self.pathflat("-f", "json", *options, stdin=text).out.splitlines()]

    def test_the_first_release_with_its_layers_and_opacity(self):
        def shape(layer, *groups):
            return {"id": None, "layer": layer, "groups": groups, "opacity": 0.5, "fill": "#00aa55", "fillOpacity": 1,
                    "stroke": None, "strokeOpacity": None,
                    "polylines": [{"closed": True, "points": [[0, 0], [4, 0], [4, 3], [0, 0]]}]}
        given = [shape("Cut", "l1"), shape("Cut", "l1", "g"), shape("Fine", "l1", "l2"), shape(None, "h"),
                 shape("No id")]
        text = drawing(*given, version=1, unit="user", viewBox=[0, 0, 24, 24], sizeMm=[6.35, 6.35])
        self.assertEqual([(s["layer"], tuple(s["groups"]), s["opacity"], s["polylines"]) for s in self.shapes(text)],
                         [(s["layer"], s["groups"], 0.5, s["polylines"]) for s in given])
        out = self.pathflat(stdin=text).out
        self.assertEqual((out.count('"Cut"'), out.count('opacity="0.5"'), 'width="24"' in out), (1, 5, True))
        self.assertEqual(len(self.shapes(text, "--select", "Cut")), 3)

    def test_several_drawings_get_keys(self):
        lines = [drawing({"d": SQUARE}, source=source, key=key) for source, key in
                 [("art/a.svg", None), ("art/ui/b.svg", None), ("art/c.xaml", "Up"), ("art/d.xaml", "Up"),
                  ("art/d.xaml", "Down")]]
        for text in "\n".join(lines), "\r\n".join(lines) + "\r\n", f"[{','.join(lines)}]":
            self.assertEqual(self.keys(text), ["a", "ui/b", "c/Up", "d/Up", "Down"])
        self.assertEqual(self.keys("\n".join(lines), "--select", "ui/b"), ["ui/b"])

    def test_a_bundle(self):
        for name in "art/a.svg", "art/ui/b.svg":
            self.put(name, PICTURE)
        self.assertEqual(self.keys(self.pathflat("art", "--bundle", "-f", "json", "--minify").out), ["a", "ui/b"])

    def test_attributes_are_picked(self):
        text = drawing({"d": SQUARE, "attributes": {"data-a": "1", "other": "2"}})
        self.assertEqual(self.shapes(text, "--attributes", "data-*")[0]["attributes"], {"data-a": "1"})

    def test_other_encodings(self):
        text = json.dumps({"shapes": [{"id": "größe", "d": SQUARE}]}, ensure_ascii=False)
        for encoding in "utf-8-sig", "utf-16":
            self.assertEqual(self.shapes(text.encode(encoding))[0]["id"], "größe")

    def test_nothing_active_gets_into_svg(self):
        text = drawing({"d": SQUARE, "fill": "#000", "fillTheme": "var(--a, red)"}, metadata={
            "attributes": {"onload": "x()", 'aria-a="" onload': "x()", "href": "x()", "class": '"><script>'},
            "title": "</title><script>", "comments": ["!--><b>--!>-"]})
        out = self.pathflat(stdin=text).out
        self.assertNotRegex(out, r"x\(\)|<script")
        self.assertEqual((out.count("--"), out.count("-->")), (2 + out.count("var(--"), 1))

    def test_errors_give_place_and_cause(self):
        for text, message in [
            ('{"shapes":\n [1 2]}', r":2: error: bad JSON at column 5: unexpected number"),
            ('{"shapes":[', r":1: error: bad JSON at column 11: it ends too soon"),
            ("{'shapes':[]}", r"column 2: this is no value; text goes in double quotes"),
            ('{"shapes":[]}\n{"shapes":[1e999]}', r":2: error: .*a number is too large"),
            ("[" * 1000, r"nested past the limit of 98"),
            ("[]", r"holds no drawing"),
            ('{"name":"x"}', r'the JSON has no "shapes"'),
            ('{"type":"FeatureCollection","features":[]}', r"is GeoJSON"),
            ('{"version":2,"shapes":[]}', r"\.version is 2"),
            ('{"shapes":[{"d":"M0 0h1"},\n{"d":"M0 0h1",\n"fill":"rde"}]}',
             r":3: error: \.shapes\[1\]\.fill is .rde., which is no colour"),
            (drawing({"polylines": [{"points": [[0, 0], [1]]}]}),
             r"\.shapes\[0\]\.polylines\[0\]\.points\[1\] must be an array of 2 numbers"),
            (drawing({"d": "M0 0 L"}), r"\.shapes\[0\]\.d is bad path data"),
            (drawing({"d": SQUARE, "opacity": 2}), r"opacity must be at most 1"),
            (drawing({"d": SQUARE, "fill": "red", "fillTheme": "url(x)"}), r"no colour"),
            (drawing({"d": SQUARE, "fillRule": "odd"}), r"must be one of .nonzero., .evenodd."),
            (drawing({"d": SQUARE, "groups": ["g"] * 1001}), r"groups is past the limit of 1000"),
            (drawing({}), r'has no "polylines", "contours" or "d"'),
        ]:
            with self.subTest(text[:40]):
                done = self.pathflat(stdin=text, status=1)
                self.assertRegex(done.err, message)
                self.assertEqual(done.out, "")
        self.assertIn("bad JSON", self.pathflat("--from", "json", stdin=SQUARE, status=1).err)
