"""Gaps between regions, --strokes drop, --merge-by and --min-size, with GEOS as the judge."""

import json
import random

from shapely.geometry import LineString, Polygon, box, shape
from shapely.ops import unary_union

from cli.harness import Case, length, lines_of, svg

MAP = ("--overlaps", "trim", "--compact", "-t", "0.5")


def rect(x, y, width, height, more=""):
    return f'<rect x="{x}" y="{y}" width="{width}" height="{height}" {more}/>'


def parts_of(area):
    return list(getattr(area, "geoms", [area]))


def sloppy_regions(chance, gap):
    """Sixteen rings that nearly tile a square. Each is drawn in from some corners, which leaves forked gaps."""
    corners = {(i, j): complex(25 * i + chance.uniform(-6, 6), 25 * j + chance.uniform(-6, 6))
               for i in range(5) for j in range(5)}
    for i, j in chance.sample([(i, j) for i in range(4) for j in range(4)], 16):
        ring = [corners[i, j], corners[i + 1, j], corners[i + 1, j + 1], corners[i, j + 1]]
        middle, steps = sum(ring) / 4, chance.choice([1, 2, 5, 40])
        # Neighbours overlap along the coast and at one corner, so that each gap is closed.
        is_inland = [0 < i + di < 4 and 0 < j + dj < 4 for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1))]
        depths = [chance.uniform(-gap / 2, gap) if inland else -gap for inland in is_inland]
        depths[0] = -3 * gap if (i, j) in ((1, 1), (2, 2), (1, 2), (2, 1)) else depths[0]
        drawn = [p + depth * (middle - p) / abs(middle - p) for p, depth in zip(ring, depths)]
        points = [a + (b - a) * k / steps for a, b in zip(drawn, drawn[1:] + drawn) for k in range(steps)]
        yield [(round(p.real, 3), round(p.imag, 3)) for p in points]


class RegionCase(Case):
    def features(self, body, *options):
        self.done = self.pathflat("-f", "geojson", "--strict", *options, stdin=svg(body))
        return json.loads(self.done.out)["features"]

    def areas(self, body, *options):
        return [shape(feature["geometry"]) for feature in self.features(body, *options)]


class Gaps(RegionCase):
    def test_no_region_gains_area_far_from_its_own_outline(self):
        for seed in range(24):
            rings = list(sloppy_regions(random.Random(seed), 0.2))
            body = "".join('<polygon points="{}"/>'.format(" ".join(f"{x},{y}" for x, y in ring)) for ring in rings)
            # A gap is filled up to one tolerance wide, or up to two where thinning may then move its edge by one.
            options, reach = (MAP, 3.1 * 0.5) if seed % 2 else (("--overlaps", "trim", "-t", "0.5"), 1.1 * 0.5)
            regions = self.areas(body, *options)
            drawn = [Polygon([(x, 100 - y) for x, y in ring]) for ring in rings]
            with self.subTest(seed=seed):
                for own, region in zip(drawn, regions, strict=True):
                    self.assertTrue(region.is_valid)
                    self.assertLess(region.difference(own.buffer(reach)).area, 1e-9)
                whole = unary_union(regions)
                self.assertAlmostEqual(sum(region.area for region in regions), whole.area, 6)
                self.assertEqual([len(part.interiors) for part in parts_of(whole)], [0])

    def test_a_forked_gap_is_shared(self):
        body = ('<path d="M0 0H30L29.8 50L30 100H0Z"/><path d="M30 0H100V50L30.1 49.9Z"/>'
                '<path d="M30.1 50.1L100 50V100H30Z"/>')
        west, north, south = self.areas(body, *MAP)
        self.assertLess(west.bounds[2], 30.2)
        self.assertGreater(north.intersection(south).length, 69)

    def test_a_weld_closes_gaps_that_are_open_at_their_ends(self):
        cells = [(10 + 10.002 * i, 10 + 10.002 * j) for i in range(4) for j in range(4)]
        one_path = '<path d="{}"/>'.format("".join(f"M{x} {y}h10v10h-10z" for x, y in cells))
        for paint in "", 'fill-opacity=".5"':
            for mode in "weld", "silhouette":
                tiles = "".join(rect(x, y, 10, 10, paint) for x, y in cells)
                for body in (tiles,) if paint else (tiles, one_path):
                    shapes = self.shapes(svg(body), "--overlaps", mode, "-t", "0.05")
                    self.assertEqual([len(line) for line in lines_of(shapes)], [5])
                    self.assert_near(length(shapes), 160.024, 0.01)

    def test_a_weld_leaves_a_wider_gap_a_notch_and_another_paint(self):
        for other in rect(20.04, 10, 10, 10), rect(20.002, 10, 10, 10, 'fill="red"'):
            shapes = self.shapes(svg(rect(10, 10, 10, 10) + other), "--overlaps", "weld", "-t", "0.05")
            self.assert_near(length(shapes), 80)
        notched = '<path d="M0 0H9.9L10 5L10.1 0H20V20H0Z"/>' + rect(15, 5, 10, 10)
        self.assertIn([10, 5], lines_of(self.shapes(svg(notched), "--overlaps", "weld", "-t", "0.05"))[0])

    def test_themed_paints_weld_only_with_their_like(self):
        fills = ["", 'fill="#000"', 'fill="currentColor"', 'fill="var(--a, #000)"']
        body = "".join(rect(10 * i, 0, 11, 10, fill) for i, fill in enumerate(sorted(fills * 2)))
        self.assertEqual(self.pathflat("--overlaps", "weld", stdin=svg(body)).out.count("<path"), 4)

    def test_hidden_and_translucent_regions_get_a_note(self):
        self.features(rect(40, 40, 20, 20, 'id="city"') + rect(0, 0, 100, 100, 'id="county"'), *MAP)
        self.assertRegex(self.done.err, "hidden.*city")
        self.assertNotIn("county", self.done.err)
        body = f'<g fill-opacity=".5">{rect(0, 0, 50.2, 100)}{rect(50, 0, 50, 100)}</g>'
        self.features(body, *MAP)
        self.assertIn("translucent", self.done.err)
        left, right = self.areas(body, *MAP, "--style", self.done.err.split("'")[1])
        self.assertEqual((left.intersection(right).area, self.done.err), (0, ""))

    def test_without_strokes_a_region_is_one_feature(self):
        body = f'<g stroke="red">{rect(0, 0, 50.2, 100)}{rect(50, 0, 50, 100)}<path d="M0 9H99"/></g>'
        self.assertEqual([area.area for area in self.areas(body, *MAP, "--strokes", "drop")], [5000, 5000])


class Merging(RegionCase):
    GROUPS = ('<title>Isles</title><g id="all">'
              f'<g id="a" data-code="1"><title>A</title>{rect(0, 0, 20, 20)}{rect(20, 0, 20, 20)}'
              '<rect x="50" width="5" height="5"><title>Skerry</title></rect></g>'
              f'<g id="b" data-code="2">{rect(0, 20, 40, 20)}{rect(50, 20, 4, 4)}</g>'
              + rect(70, 70, 9, 9, 'id="c" data-code="2"') + "</g>")

    def test_a_group_becomes_one_feature_without_inner_borders(self):
        for options in (), MAP, ("--overlaps", "weld"):
            features = self.features(self.GROUPS, "--merge-by", "group", "--attributes", "title,data-*", *options)
            found = [(f["id"], f["properties"].get("title"), f["properties"]["data-code"]) for f in features]
            self.assertEqual(found, [("a", "A", "1"), ("b", None, "2"), ("c", None, "2")])
            self.assertTrue(shape(features[0]["geometry"]).equals(box(0, 80, 40, 100) | box(50, 95, 55, 100)))
            self.assertEqual([len(ring) for (ring,) in features[0]["geometry"]["coordinates"]], [5, 5])

    def test_by_an_attribute(self):
        features = self.features(self.GROUPS, "--merge-by", "data-code", *MAP)
        self.assertEqual([(f["id"], shape(f["geometry"]).area) for f in features], [("1", 825), ("2", 897)])
        self.features(self.GROUPS, "--merge-by", "lang")
        self.assertIn("merged nothing", self.done.err)

    def test_merged_neighbours_still_tile(self):
        for seed in range(6):
            chance = random.Random(seed)
            body = "".join('<polygon class="{}" stroke="red" points="{}"/>'.format(
                chance.choice("abc"), " ".join(f"{x},{y}" for x, y in ring)) for ring in sloppy_regions(chance, 0.2))
            regions = self.areas(body, "--merge-by", "class", *(MAP if seed % 2 else MAP[:2] + MAP[3:]))
            whole = unary_union(regions)
            self.assertEqual((len(regions), sum(len(part.interiors) for part in parts_of(whole))), (3, 0))
            self.assertAlmostEqual(sum(region.area for region in regions), whole.area, 6)

    def test_wrong_usage(self):
        for options in ("--merge-by", "data-*"), ("--merge-by", "group", "--overlaps", "silhouette"):
            self.pathflat(*options, stdin=svg(""), status=2)


class SmallParts(RegionCase):
    def test_specks_pinholes_and_lines_go_and_are_counted(self):
        body = ('<path fill-rule="evenodd" d="M0 0H50V50H0Z M9 9h1v1h-1z M20 20h2v1h-2z M60 0h1v1h-1z"/>'
                '<circle cx="70" cy="9" r=".5"/><path fill="none" stroke="red" d="M0 60h1 M0 70h3"/>')
        area, line = self.areas(body, "--min-size", "2", "--stats")
        self.assertEqual((area.area, line.length), (2498, 3))
        self.assertRegex(self.done.err, "3 specks, 1 pinhole")

    def test_a_region_keeps_its_largest_part_and_the_hole_for_it(self):
        body = rect(0, 0, 50, 50, 'id="land"') + '<path id="town" d="M9 9h2v2h-2z M20 20h1v1h-1z M60 0h1v1h-1z"/>'
        land, town = self.areas(body, "--min-size", "5", "--overlaps", "trim")
        self.assertEqual((land.area, town.area), (2496, 4))
        self.assertEqual(self.pathflat("--min-size", "5", "-f", "hpgl", stdin=svg(body)).out.count("PD"), 1)

    def test_a_speck_between_two_regions_leaves_no_hole(self):
        body = rect(0, 0, 20, 20) + rect(20, 0, 20, 20) + '<path d="M19 9h3v2h-3z M50 0h9v9h-9z"/>'
        for options in ("--overlaps", "trim"), MAP:
            left, right, island = self.areas(body, "--min-size", "5", *options)
            self.assertTrue((left | right).equals(box(0, 80, 40, 100)))
            self.assertEqual((left.area + right.area, island.area), (800, 81))

    def test_short_lines_that_make_a_long_one_stay(self):
        for gap, options in (0, ()), (0.05, ("--join", "0.1")):
            body = "".join(f'<path stroke="red" d="M{x} 9h{1 - gap}"/>' for x in (1, 2, 3, 4, 9))
            lines = lines_of(self.shapes(svg(body), "--min-size", "2", *options))
            self.assert_near(unary_union([LineString(line) for line in lines]).bounds, [1, 9, 5 - gap, 9])

    def test_curves_stay_curves(self):
        body = '<path d="M0 0Q50 90 99 0Z M9 70h1v1z"/>'
        self.assertEqual(self.path(svg(body), "--min-size", "2", "--to", "cubics").count("C"), 1)


class Mixes(RegionCase):
    def test_regions_stay_valid_and_keep_their_area_under_any_options(self):
        choices = [("--merge-by", "class"), ("--min-size", "3"), ("--geo", "0,0,50,50"), ("--compact",),
                   ("--overlaps", "trim"), ("--strokes", "drop"), ("--max-segment", "7"), ("--drop-duplicates",),
                   ("--join", "0.1"), ("--offset", "0.01"), ("--origin", "center")]
        for seed in range(30):
            chance = random.Random(seed)
            rings = list(sloppy_regions(chance, 0.02))
            body = "".join('<polygon class="{}" points="{}"/>'.format(
                chance.choice("abc"), " ".join(f"{x},{y}" for x, y in ring)) for ring in rings)
            options = [word for choice in choices if chance.random() < 0.5 for word in choice]
            with self.subTest(seed=seed, options=options):
                done = self.pathflat("-f", "geojson", "-t", "0.1", *options, stdin=svg(body))
                regions = [shape(feature["geometry"]) for feature in json.loads(done.out)["features"]]
                self.assertTrue(all(region.is_valid for region in regions))
                drawn = unary_union([Polygon(ring) for ring in rings])
                scale = 4 if "--geo" in options else 1
                self.assert_near(scale * unary_union(regions).area, drawn.area, 0.1 * drawn.length)
