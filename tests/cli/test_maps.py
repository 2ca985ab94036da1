"""--compact on maps and other polylines, with GEOS as the judge."""

import cmath
import itertools
import json
import math
import random
import re
import shlex

from shapely.geometry import LineString, Point, Polygon, shape
from shapely.ops import unary_union

from cli.harness import ROOT, TESTDATA, Case, length, lines_of, svg

PAGE = 'viewBox="-20 -20 140 140"'


def spelled(points):
    return " ".join(f"{p.real:.3f},{p.imag:.3f}" for p in points)


def pairs(points):
    return [(round(p.real, 3), round(p.imag, 3)) for p in points]


def rough_border(chance, a, b):
    """From `a` to `b` in 32 edges."""
    line = [a, b]
    for _ in range(5):
        line = [a] + [p for q, r in zip(line, line[1:]) for p in (q + (r - q) * complex(0.5, chance.uniform(-0.15, 0.15)), r)]
    return line


def rough_regions(chance):
    """Nine rings that tile a square, each with a start and a direction of its own."""
    corners = {complex(x, y) for x in range(0, 91, 30) for y in range(0, 91, 30)}
    borders = {(a, step): rough_border(chance, a, a + step) for a in sorted(corners, key=str) for step in (30, 30j)}
    for a in (complex(x, y) for x in (0, 30, 60) for y in (0, 30, 60)):
        ring = borders[a, 30][:-1] + borders[a + 30, 30j][:-1] + borders[a + 30j, 30][:0:-1] + borders[a, 30j][:0:-1]
        start = chance.randrange(len(ring))
        yield (ring[start:] + ring[:start])[:: chance.choice([1, -1])]


def drawing(rings, paint=""):
    return svg("".join(f'<polygon fill="#{i:x}08" {paint} points="{spelled(ring)}"/>' for i, ring in enumerate(rings)), PAGE)


def polygons_of(area):
    return list(getattr(area, "geoms", [area]))


def gap_count(regions):
    return sum(len(part.interiors) for part in polygons_of(unary_union(regions)))


def point_count(regions):
    return sum(len(ring.coords) for region in regions for part in polygons_of(region) for ring in (part.exterior, *part.interiors))


class MapCase(Case):
    def regions(self, text, *options):
        features = json.loads(self.pathflat("-f", "geojson", *options, stdin=text).out)["features"]
        return [shape(feature["geometry"]) for feature in features if "Polygon" in feature["geometry"]["type"]]

    def assert_tiling(self, regions, gaps=0):
        self.assertTrue(all(region.is_valid for region in regions))
        self.assertAlmostEqual(sum(region.area for region in regions), unary_union(regions).area, 6)
        self.assertEqual(gap_count(regions), gaps)


class SharedBorders(MapCase):
    def test_neighbours_keep_their_border_and_their_junctions(self):
        for seed, paint in enumerate(["", 'stroke="black" stroke-width="2"', 'opacity=".5"']):
            rings = list(rough_regions(random.Random(seed)))
            shapes = self.shapes(drawing(rings, paint), "--compact", "-t", "0.7")
            lines = lines_of(shapes)
            self.assert_tiling([Polygon(line) for line in lines])
            self.assertEqual(sum([30, 30] in line[1:] for line in lines), 4)
            for ring, line in zip(rings, lines, strict=True):
                self.assertLessEqual(LineString(pairs(ring + ring[:1])).hausdorff_distance(LineString(line)), 0.7)
                self.assertLess(len(line), len(ring) / 3)
                self.assertLess(math.dist(line[0], pairs(ring)[0]), 0.01)

    def test_they_do_so_in_a_drawing_that_is_written_in_runs(self):
        lone = '<path d="M110 0' + "h.01v.01" * 4000 + '" fill="none" stroke="red"/>'
        text = drawing(rough_regions(random.Random(4))).replace("<polygon", lone + "<polygon")
        regions = self.regions(text, "--compact", "-t", "0.7", "-j", "2")
        self.assert_tiling(regions)
        self.assertEqual(len(regions), 9)
        self.assertEqual(regions, self.regions(text.replace(lone, ""), "--compact", "-t", "0.7", "-j", "1"))

    def test_they_do_so_where_the_page_cuts_them(self):
        text = drawing(rough_regions(random.Random(3))).replace(PAGE, 'viewBox="15 15 60 60"')
        regions = self.regions(text, "--compact", "--crop", "-t", "0.7")
        self.assert_tiling(regions)
        self.assertEqual(unary_union(regions).area, 3600)

    def test_a_curve_is_shared_in_either_direction_and_in_relative_coordinates(self):
        left = '<path fill="red" d="M0 0H50.1C80.3 20.7 10.9 40.1 50.7 60.3Q70 75 50 90H0Z"/>'
        right = '<path fill="blue" d="M100 90h-50q20 -15 .7 -29.7c-39.8 -20.2 29.6 -39.6 -.6 -60.3H100z"/>'
        for options in ([], ["--overlaps", "trim"]):
            regions = self.regions(svg(left + right), "--compact", "-t", "0.3", *options)
            self.assert_tiling(regions)
            self.assertAlmostEqual(unary_union(regions).area, 9000)
            self.assertLess(point_count(regions), point_count(self.regions(svg(left + right), "-t", "0.3")))

    def test_a_slight_corner_between_curves_outlasts_a_trim(self):
        body = '<path d="M0 50Q25 40 50 50Q75 50 100 40V99H0Z"/><rect y="80" width="100" height="9" fill="red"/>'
        self.assertIn([50, 50], itertools.chain(*lines_of(self.shapes(svg(body), "--compact", "--overlaps", "trim", "-t", "1"))))


class MendedMaps(MapCase):
    def test_slivers_are_mended_and_thinning_adds_no_gap_or_overlap(self):
        for seed, tolerance in enumerate([0.5, 1, 3, 8]):
            chance = random.Random(seed)
            rings = [[p + complex(chance.gauss(0, 0.02), chance.gauss(0, 0.02)) for p in ring] for ring in rough_regions(chance)]
            mainland = unary_union([Polygon(pairs(ring)).buffer(0.3) for ring in rings])
            shore = mainland.exterior
            spots = [complex(*shore.interpolate(i / 7, normalized=True).coords[0]) for i in range(7)]
            islands = [[spot + cmath.rect(0.2, k * math.tau / 6) for k in range(6)] for spot in spots]
            regions = self.regions(drawing(rings + islands), "--compact", "--overlaps", "trim", "-t", str(tolerance))
            self.assert_tiling(regions)
            self.assertEqual(len(regions), 16)
            self.assertTrue(all(island.disjoint(other) for island in regions[9:] for other in regions[:9]))
            truths = [Polygon([(p.real, 120 - p.imag) for p in ring]) for ring in rings]  # GeoJSON has y upwards
            near_edges = unary_union([true.boundary.buffer(1.02 * tolerance) for true in truths])
            for true, region in zip(truths, regions):
                self.assertTrue(near_edges.contains(region.boundary))
                self.assertLess(true.buffer(-tolerance - 0.1).difference(region).area, 1e-9)

    def test_a_crack_goes_to_a_region_along_it_and_not_to_one_at_its_tip(self):
        body = '<path d="M0 0H10V20H0Z"/><path d="M10 0H50V10L30 9.99L10 10Z"/><path d="M10 10L30 10.01L50 10V20H10Z"/>'
        for options in ([], ["--compact"]):
            regions = self.regions(svg(body), "--overlaps", "trim", "-t", "0.1", *options)
            self.assert_tiling(regions)
            self.assertEqual(regions[0].bounds[2], 10)

    def test_a_gap_is_filled_if_no_circle_as_wide_as_the_tolerance_fits_it(self):
        # The triangle between the two has the sides 3, 4 and 5, so its incircle is 2 wide.
        text = svg('<path d="M0 0H20V20H10V13L14 10H0Z"/><path d="M0 10H10V20H0Z"/>')
        for tolerance, gaps in ("1.95", 1), ("2.15", 0):
            self.assertEqual(gap_count(self.regions(text, "--overlaps", "silhouette", "-t", tolerance)), gaps)

    def test_an_island_that_rounding_takes_away_is_warned_of(self):
        text = svg('<path d="M0 0H9V9H0Z"/><path d="M20.1 20.1h.2v.2z"/>')
        self.shapes(text, "--compact", "--overlaps", "trim", "--polygons", "-t", "2", "-p", "0", warning="too thin")

    def test_coarse_rounding_leaves_no_overlap(self):
        self.assert_tiling(self.regions(drawing(rough_regions(random.Random(5))), "--compact", "--overlaps", "trim", "-t", "2", "-p", "0"))

    def test_the_recipe(self):
        command = re.findall(r"```sh\npathflat (counties.svg .*?)```", (ROOT / "docs/guides/map.md").read_text(), re.S)[0]
        words = shlex.split(command.replace("\\\n", ""))
        text = (TESTDATA / "recipes/counties.svg").read_text()
        self.put("counties.svg", text)
        self.pathflat(*words, "--strict")
        features = json.loads((self.folder / words[words.index("-o") + 1]).read_text())["features"]
        regions = [shape(feature["geometry"]) for feature in features]
        given = self.regions(text, "-t", "0.001")
        self.assertGreater(gap_count(given), 50)
        self.assert_tiling(regions, gaps=1)  # the lake
        self.assertEqual([feature["properties"]["title"] for feature in features], re.findall("<title>(.*?)</title>", text))
        self.assertLess(point_count(regions), point_count(given) / 4)


class FewestPoints(Case):
    def noisy_line(self, seed):
        chance = random.Random(seed)
        return [50 + 50j + cmath.rect(40 + 5 * math.sin(i / 15) + chance.uniform(-0.4, 0.4), i / 90) for i in range(500)]

    def test_noisy_lines_beat_douglas_peucker_under_any_pen(self):
        for seed, (width, tolerance) in enumerate(itertools.product([1, 12], [1, 2, 5])):
            points = self.noisy_line(seed)
            text = svg(f'<polyline fill="none" stroke="red" stroke-width="{width}" points="{spelled(points)}"/>', PAGE)
            true = LineString(pairs(points))
            (line,) = lines_of(self.shapes(text, "--compact", "-t", str(tolerance)))
            self.assertLessEqual(true.hausdorff_distance(LineString(line)), tolerance)
            self.assertLessEqual(len(line), len(true.simplify(tolerance, preserve_topology=False).coords))

    def test_arcs_take_noise_for_no_corner(self):
        for tolerance in 1, 2, 5:
            points = self.noisy_line(tolerance)
            data = self.path(f"M{spelled(points)}", "--to", "arcs", "-t", str(tolerance))
            peucker = LineString(pairs(points)).simplify(tolerance, preserve_topology=False)
            self.assertLessEqual(len(re.findall("[MLA]", data)), len(peucker.coords))

    def test_joined_lines_lose_the_points_that_are_in_line(self):
        def joined(*corners):
            pieces = "".join(f'<path d="M{a}L{b}" stroke="red" fill="none"/>' for a, b in zip(corners, corners[1:]))
            (line,) = lines_of(self.shapes(svg(pieces), "--compact", "--join", "0.01", "-t", "0.1"))
            return line

        self.assertEqual(joined("0 0", "10 5", "20 10", "60 30", "60 50"), [[0, 0], [60, 30], [60, 50]])
        square = joined("5 0", "9 0", "9 4", "9 9", "0 9", "0 0", "5 0")
        self.assertEqual(sorted(square[1:]), [[0, 0], [0, 9], [9, 0], [9, 9]])

    def test_a_clipped_curve_holds_the_tolerance_on_both_edges(self):
        body = '<clipPath id="c"><circle cx="65" cy="50" r="30"/></clipPath><circle cx="35" cy="50" r="30" clip-path="url(#c)"/>'
        lens = Point(35, 50).buffer(30, 256).intersection(Point(65, 50).buffer(30, 256))
        shapes = self.shapes(svg(body), "--compact", "-t", "0.2")
        self.assertLessEqual(LineString(lens.exterior.coords).hausdorff_distance(LineString(lines_of(shapes)[0])), 0.2 / math.sin(math.pi / 3))
        self.assertLess(len(lines_of(shapes)[0]), len(lines_of(self.shapes(svg(body), "-t", "0.2"))[0]))
        self.assert_near(length(shapes), lens.length, 1)
