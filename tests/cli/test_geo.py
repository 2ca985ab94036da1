"""--geo, with GDAL and GEOS as the judges."""

import itertools
import json
import math
import random
import re
import shlex
import subprocess

from shapely.geometry import LineString, Point, box, shape
from shapely.ops import unary_union

from cli.harness import ROOT, TESTDATA, Case, svg

GUIDE = (ROOT / "docs/guides/map.md").read_text()
# Colorado and Wyoming lie between meridians and parallels: west, south, east and north.
STATES = {"CO": (-109.05, 37, -102.05, 41), "WY": (-111.05, 41, -104.05, 45)}
TOWNS = {(-104.99, 39.74): "CO", (-105.08, 40.95): "CO", (-104.82, 41.05): "WY", (-110.76, 43.48): "WY"}


def stretched(latitude):
    return math.degrees(math.asinh(math.tan(math.radians(latitude))))


def on_page(bounds, size=100):
    """From degrees to the page of a Mercator map."""
    west, south, east, north = bounds
    return lambda x, y: (size * (x - west) / (east - west),
                         size * (stretched(north) - stretched(y)) / (stretched(north) - stretched(south)))


def states():
    """On a page of 100 by 100 that they just fill."""
    place = on_page((-111.05, 37, -102.05, 45))
    return "".join('<path id="{}" stroke="red" d="M{} {}H{}V{}H{}Z"/>'.format(
        name, *place(w, s), *place(e, n), place(w, s)[0]) for name, (w, s, e, n) in STATES.items())


class Geo(Case):
    def geometries(self, text, bounds, *options):
        done = self.pathflat("-f", "geojson", "--strict", "--geo", bounds, *options, stdin=text)
        return [shape(feature["geometry"]) for feature in json.loads(done.out)["features"]]

    def gdal(self, *words):
        return subprocess.run(words, cwd=self.folder, capture_output=True, text=True, check=True).stdout

    def test_gdal_finds_towns_in_their_states(self):
        mapsvg = 'xmlns:mapsvg="http://mapsvg.com" mapsvg:geoViewBox="-111.05 45 -102.05 37" width="100" height="100"'
        ammap = ('<defs><amcharts:ammap xmlns:amcharts="http://amcharts.com/ammap" projection="mercator" '
                 'leftLongitude="-111.05" topLatitude="45" rightLongitude="-102.05" bottomLatitude="37"/></defs>')
        for text, bounds in [(svg(states()), "-111.05,37,-102.05,45,mercator"), (svg(states(), mapsvg), "auto"),
                             (svg(ammap + states(), 'viewBox="-30 -10 200 150"'), "auto")]:
            self.pathflat("--geo", bounds, "--for", "map", "-o", "states.geojson", stdin=text)
            rows = " UNION ALL ".join(f"SELECT id FROM states WHERE ST_Contains(geometry, MakePoint({x}, {y}))"
                                      for x, y in TOWNS)
            found = self.gdal("ogrinfo", "-q", "-dialect", "sqlite", "-sql", rows, "states.geojson")
            self.assertEqual(re.findall(r"id \(String\) = (\w+)", found), list(TOWNS.values()))
            (alone,) = self.geometries(text, bounds, "--select", "WY", "--width", "3in")
            self.assert_near(alone.bounds, STATES["WY"], 0.001)

    def test_the_tolerance_holds_where_straight_edges_bend(self):
        for seed in range(6):
            chance = random.Random(seed)
            bounds = (-170, chance.uniform(-85, 0), 170, chance.uniform(20, 85))
            a, b = (chance.uniform(0, 100) for _ in "ab")
            rings = [[(0, 0), (a, 0), (b, 100), (0, 100)], [(a, 0), (100, 0), (100, 100), (b, 100)]]
            body = "".join('<polygon points="{}"/>'.format(" ".join(f"{x},{y}" for x, y in ring)) for ring in rings)
            options = ("--overlaps", "trim", "--compact") if seed % 2 else ()
            regions = self.geometries(svg(body), "{},{},{},{},mercator".format(*bounds), "-t", "0.05", *options)
            self.assertAlmostEqual(regions[0].intersection(regions[1]).area, 0)
            self.assertEqual(len(unary_union(regions).interiors), 0)
            for ring, region in zip(rings, regions, strict=True):
                self.assertTrue(region.is_valid and region.exterior.is_ccw)
                back = [on_page(bounds)(p[0] + (q[0] - p[0]) * k / 8, p[1] + (q[1] - p[1]) * k / 8)
                        for p, q in itertools.pairwise(region.exterior.coords) for k in range(8)]
                self.assertLess(LineString(back + back[:1]).hausdorff_distance(LineString(ring + ring[:1])), 0.05)

    def test_shapes_are_cut_at_the_antimeridian(self):
        body = ('<path fill-rule="evenodd" d="M10 10H90V50H10Z M40 20H70V30H40Z"/><path d="M60 60H70V70H60Z"/>'
                '<path stroke="red" d="M0 80L100 100"/>')
        across, beyond, line = self.geometries(svg(body), "130,0,230,50")
        self.assertTrue(across.is_valid and all(part.exterior.is_ccw for part in across.geoms))
        self.assertTrue(across.equals((box(140, 25, 180, 45) - box(170, 35, 180, 40))
                                      | (box(-180, 25, -140, 45) - box(-180, 35, -160, 40))))
        self.assertTrue(beyond.equals(box(-170, 15, -160, 20)))
        self.assertTrue(line.equals(LineString([(130, 10), (180, 5)]) | LineString([(-180, 5), (-130, 0)])))
        (world,) = self.geometries(svg('<rect width="100" height="100"/>'), "-180,-90,180,90")
        self.assertTrue(world.equals(box(-180, -90, 180, 90)))

    def test_the_decimals_follow_from_the_tolerance(self):
        text = svg('<path d="M33.333333 0V90H0Z"/>')
        # A unit is 0.01 degrees, and rounding may take a fiftieth of the tolerance.
        for options, east in (("-t", "1"), 0.3333), (("-t", "0.01"), 0.333333), (("-t", "1", "-p", "3"), 0.333):
            self.assertEqual(self.geometries(text, "0,0,1,1", *options)[0].bounds[2], east)
        self.assertIn("no room", self.pathflat("-f", "geojson", "--geo", "0,0,1,1", "-p", "1", stdin=text, status=2).err)

    def test_bounds_that_make_no_sense(self):
        text = svg('<rect width="9" height="9"/>')
        for bounds, cause in [("1,2,3", "WEST"), ("0,50,10,40", "south"), ("10,0,0,9", "add 360"),
                              ("0,0,9,91", "latitude"), ("0,0,9,90,mercator", "Mercator"), ("0,0,400,9", "apart"),
                              ("0,0,9,9,robinson", "mercator"), ("0,0,nan,9", "WEST")]:
            self.assertIn(cause, self.pathflat("-f", "geojson", "--geo", bounds, stdin=text, status=2).err)
        self.assertIn("GeoJSON", self.pathflat("--geo", "auto", stdin=text, status=2).err)
        self.assertIn("geoViewBox", self.pathflat("-f", "geojson", "--geo", "auto", stdin=text, status=1).err)
        wrong = text.replace("viewBox", 'geoViewBox="1 2 x" viewBox')
        self.assertIn("four numbers", self.pathflat("-f", "geojson", "--geo", "auto", stdin=wrong, status=1).err)
        off = self.pathflat("-f", "geojson", "--geo", "0,0,9,90", stdin=svg('<path d="M0 -50H9V50H0Z"/>'))
        self.assertIn("off the globe", off.err)
        self.assertEqual(shape(json.loads(off.out)["features"][0]["geometry"]).bounds[3], 90)

    def test_the_guide(self):
        self.put("counties.svg", (TESTDATA / "recipes/counties.svg").read_bytes())
        (command,) = re.findall(r"```sh\npathflat ([^`]*?--geo .*?)```", GUIDE, re.S)
        self.pathflat(*shlex.split(command.replace("\\\n", "")), "--strict")
        (query,) = re.findall(r"```sh\n(ogrinfo .*?)```", GUIDE, re.S)
        words = shlex.split(query)
        place = Point(*map(float, words[words.index("-spat") + 1:][:2]))
        features = json.loads((self.folder / "counties.geojson").read_text())["features"]
        (title,) = (f["properties"]["title"] for f in features if shape(f["geometry"]).contains(place))
        self.assertEqual(re.findall(r"title \(String\) = (.*)", self.gdal(*words)), [title])
